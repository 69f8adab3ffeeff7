import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { OUTCOMES, outcomeOf, type Outcome } from '../../assessment/gradebook/outcomes.ts';
import { compareText, remarksOn, type Row } from '../../assessment/gradebook/rows.ts';
import { normaliseId } from '../../assessment/homework/student.ts';
import { usePages } from '../homework/use-pages.tsx';
import { usePrinting } from '../../shared/browser/use-printing.ts';

interface Props {
  rows: Row[];
  titles: string[];
  /** Comes with the rows as they are sorted and filtered now. */
  onOpen: (row: Row, among: Row[]) => void;
}

const SIGNS: Record<Outcome, string> = {
  right: '✓',
  partial: '◐',
  coarse: '½',
  wrong: '✗',
  unanswered: '–',
  unmarked: '?',
};

const ORDERS = {
  Name: (first, second) => compareText(first.name, second.name),
  ID: (first, second) => compareText(first.id, second.id),
  Points: (first, second) => (first.counted?.score.points ?? -1) - (second.counted?.score.points ?? -1),
  // Students with remarks come first.
  Remarks: (first, second) => compareText(remarksOn(second), remarksOn(first)),
} satisfies Record<string, (first: Row, second: Row) => number>;

type Column = keyof typeof ORDERS;

/** Any case, with or without accents. */
const plain = (text: string): string => normaliseId(text).normalize('NFD').replace(/\p{M}/gu, '');

function Marks({ row, count }: { row: Row; count: number }): VNode {
  if (!row.counted) return <td class="question" colSpan={count} />;
  return (
    <>
      {row.counted.score.items.map(outcomeOf).map((outcome) => (
        <td class="question" data-outcome={outcome}>
          <span role="img" aria-label={OUTCOMES[outcome]} title={OUTCOMES[outcome]}>
            {SIGNS[outcome]}
          </span>
        </td>
      ))}
    </>
  );
}

export function ClassTable({ rows, titles, onOpen }: Props): VNode {
  const [order, setOrder] = useState<{ column: Column; sign: number }>({ column: 'Name', sign: 1 });
  const [sought, setSought] = useState('');
  const listed = useMemo(() => {
    const text = plain(sought);
    return rows
      .filter(({ name, id }) => !text || plain(name).includes(text) || plain(id).includes(text))
      .sort((first, second) => order.sign * ORDERS[order.column](first, second));
  }, [rows, order, sought]);
  const [page, turner] = usePages(listed, 50);
  const shown = usePrinting() ? listed : page;

  function heading(column: Column): VNode {
    const sign = column === order.column ? order.sign : 0;
    return (
      <th scope="col" aria-sort={sign ? (sign > 0 ? 'ascending' : 'descending') : undefined}>
        <button type="button" onClick={() => setOrder({ column, sign: -sign || 1 })}>
          {column}
        </button>
      </th>
    );
  }

  return (
    <>
      <label class="find-student on-screen">
        Find a name or ID
        <input class="typed" type="search" onInput={(event) => setSought(event.currentTarget.value)} />
      </label>
      <div class={titles.length > 5 ? 'scrolls class-table broad' : 'scrolls class-table'}>
        <table aria-label="The class">
          <thead>
            <tr>
              {heading('Name')}
              {heading('ID')}
              {heading('Points')}
              {titles.map((title, index) => (
                <th scope="col" class="question" title={title.replaceAll('$', '')}>{`Q${index + 1}`}</th>
              ))}
              {heading('Remarks')}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.key}>
                <th scope="row">
                  {row.counted ? (
                    <button type="button" aria-haspopup="dialog" onClick={() => onOpen(row, listed)}>
                      {row.name}
                    </button>
                  ) : (
                    row.name || 'No name'
                  )}
                </th>
                <td class="student-id">{row.id}</td>
                <td>{row.counted?.score.points}</td>
                <Marks row={row} count={titles.length} />
                <td class="muted">{remarksOn(row)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {!listed.length && <p role="status">No student has that name or ID.</p>}
      {turner}
    </>
  );
}
