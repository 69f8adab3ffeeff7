import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { FileChooser } from '../../shared/browser/FileChooser.tsx';
import type { Counts } from '../../shared/counts.ts';
import { variablesOf } from '../../solver/model/one-variable.ts';
import type { Model } from '../../solver/model/types.ts';
import { columnsOf, firstCounts } from '../../figures/catalogue/data-fit/comparison.ts';
import type { FigureState } from '../../figures/runtime/state.ts';
import { forLink } from './large-table.ts';
import { tableOf } from './state/data.ts';
import type { LabSession } from './state/session.ts';
import type { TableReader } from './use-table.ts';

interface Props {
  state: LabSession;
  model: Model;
  update: (change: FigureState) => void;
}

function ColumnPickers({ state, model, data, update }: Props & { data: Counts }): VNode {
  const columns = columnsOf(data, model, state.columns);
  function choose(axis: number, column: number): void {
    // Choosing the other variable's column swaps the two.
    const next = columns.map((each, place) =>
      place === axis ? column || undefined : each === column ? columns[axis] : each,
    );
    update({
      columns: next.map((each) => (each ? data.columns[each] : '')),
      starts: [firstCounts(data, next, state.starts?.[0] ?? model.start)],
    });
  }
  return (
    <>
      {variablesOf(model).map((name, axis) => (
        <label class="lab-field">
          {name} is{' '}
          <select
            aria-label={`Column of ${name}`}
            value={columns[axis] ?? 0}
            onChange={({ currentTarget }) => choose(axis, +currentTarget.value)}
          >
            {data.columns.map((heading, column) => (
              <option value={column}>{column ? heading : 'not counted'}</option>
            ))}
          </select>
        </label>
      ))}
    </>
  );
}

/** Takes a table for the Data view, and says which of its columns is which variable. */
export function TableSource({ reader, ...props }: Props & { reader: TableReader }): VNode {
  const { state } = props;
  const data = tableOf(state);
  const [text, setText] = useState('');
  const [isReplacing, setReplacing] = useState(false);
  async function read(source: File | string): Promise<void> {
    if (!(await reader.read(source))) return;
    setText('');
    setReplacing(false);
  }
  return (
    <section class="lab-table" aria-label="Table" aria-busy={reader.pending}>
      {data && (
        <div class="button-row">
          <ColumnPickers {...props} data={data} />
          <button
            type="button"
            class="quiet"
            aria-expanded={isReplacing}
            onClick={() => setReplacing(!isReplacing)}
          >
            Another table
          </button>
        </div>
      )}
      {!data && state.lab?.table && (
        <p class="note caution">This link’s table was too large to travel with it. Open the table here.</p>
      )}
      {(!data || isReplacing) && (
        <>
          <textarea
            aria-label="Table of counts"
            placeholder={
              'Paste a table, with the time first:\nyear, hares, lynx\n1900, 30.0, 4.0\n1901, 47.2, 6.1'
            }
            rows={5}
            wrap="off"
            autocapitalize="off"
            spellcheck={false}
            value={text}
            onInput={(event) => {
              const { value } = event.currentTarget;
              setText(value);
              if (!text && event.inputType === 'insertFromPaste') void read(value);
            }}
          />
          <div class="button-row">
            <button type="button" class="primary" onClick={() => read(text)}>
              Use this table
            </button>
            <FileChooser label="Open a table" onFiles={([file]) => void read(file)} />
          </div>
        </>
      )}
      {data && reader.notesOn(data).map((note) => <p class="lab-aside">{note}</p>)}
      {data && !forLink(state).data && (
        <p class="lab-aside">
          This table is too large for a link. It stays in this tab, so send its file along with the link.
        </p>
      )}
    </section>
  );
}
