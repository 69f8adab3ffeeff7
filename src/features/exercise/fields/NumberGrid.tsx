import type { VNode } from 'preact';
import type { Mark, Stage, StagedAnswer, Variant } from '../../../assessment/exercise/exercise.ts';
import { labelsOf } from '../../../assessment/exercise/stages.ts';
import { fillText } from '../../../assessment/exercise/text.ts';
import { Prose } from './Prose.tsx';

interface Props {
  stage: Stage;
  variant: Variant;
  entries: StagedAnswer[number];
  marks: (Mark | undefined)[];
  readOnly: boolean;
  onChange: (place: number, entry: string) => void;
  onEnter?: () => void;
}

const SIGNS: Partial<Record<Mark['verdict'], string>> = { right: '✓', coarse: '≈', unreadable: '?' };

/** The entries of a matrix between brackets, or several numbers each with its label. */
export function NumberGrid({ stage, variant, entries, marks, readOnly, onChange, onEnter }: Props): VNode {
  const isMatrix = stage.kind === 'matrix';
  return (
    <div
      class={`number-grid ${stage.kind}`}
      style={isMatrix ? { '--columns': stage.answer[0].length } : undefined}
    >
      {labelsOf(stage).map((label, place) => {
        const verdict = marks[place]?.verdict;
        return (
          <label data-verdict={verdict}>
            {!isMatrix && <Prose text={label} variant={variant} />}
            <input
              type="text"
              class="typed"
              // Not every screen reader takes a field's name from MathML.
              aria-label={fillText(label, variant).replace(/[$\\{}]/g, '')}
              autocomplete="off"
              autocapitalize="off"
              autocorrect="off"
              spellcheck={false}
              readOnly={readOnly}
              aria-invalid={verdict && verdict !== 'right'}
              value={entries[place] ?? ''}
              onInput={({ currentTarget }) => onChange(place, currentTarget.value)}
              onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && onEnter?.()}
            />
            <b aria-hidden="true">{verdict && (SIGNS[verdict] ?? '✗')}</b>
          </label>
        );
      })}
    </div>
  );
}
