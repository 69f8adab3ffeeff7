import type { VNode } from 'preact';
import { LONGEST_COMMENT, type Decision, type Decisions } from '../../assessment/gradebook/decisions.ts';
import type { Row } from '../../assessment/gradebook/rows.ts';
import type { ItemScore } from '../../assessment/homework/score.ts';
import { normaliseId } from '../../assessment/homework/student.ts';
import { TypedField } from '../../figures/parts/controls/TypedField.tsx';
import { parseNumber } from '../../solver/expression/values.ts';
import { Field } from '../homework/Field.tsx';
import { Choice } from './Choice.tsx';

export interface Deciding {
  /** The whole class. */
  rows: Row[];
  decisions: Decisions;
  onDecide: (key: string, change: Decision) => void;
}

/** Whose work it is, whether its lateness is excused, and the teacher's comment. */
export function StudentDecisions({ row, rows, decisions, onDecide }: Deciding & { row: Row }): VNode {
  const typedId = normaliseId(row.counted!.id);
  const joinedTo = decisions.get(typedId)?.joinedTo;
  // Those with no hand-in are the likely owners.
  const others = rows
    .filter(({ key, unlisted }) => key !== typedId && !unlisted)
    .sort((first, second) => Number(Boolean(first.counted)) - Number(Boolean(second.counted)));
  return (
    <div class="decisions on-screen">
      {(row.unlisted || joinedTo) && (
        <Choice
          label="This is the work of"
          options={[
            ['', 'Nobody on the class list'],
            ...others.map(({ key, name, id }): [string, string] => [key, `${name} (${id})`]),
          ]}
          value={joinedTo ?? ''}
          onChange={(key) => onDecide(typedId, { joinedTo: key || undefined })}
        />
      )}
      {row.hasLateWork && (
        <label>
          <input
            type="checkbox"
            checked={row.isExcused}
            onChange={(event) => onDecide(row.key, { isExcused: event.currentTarget.checked })}
          />{' '}
          Excuse the lateness, so that the last hand-in counts
        </label>
      )}
      <Field
        key={row.key}
        id="teachers-comment"
        label="Your comment"
        hint="It goes into the export, and back to Moodle."
        maxLength={LONGEST_COMMENT}
        defaultValue={row.comment}
        onChange={(event) => onDecide(row.key, { comment: event.currentTarget.value.trim() || undefined })}
      />
    </div>
  );
}

/** Lets the teacher give other points for one question, and take that back. */
export function ChangedPoints({
  row,
  item,
  number,
  decisions,
  onDecide,
}: Deciding & { row: Row; item: ItemScore; number: number }): VNode {
  const others = decisions.get(row.key)?.points?.filter(([id]) => id !== item.id) ?? [];
  function change(typed: string): void {
    const points = parseNumber(typed);
    if (points < 0 || points > item.possible) throw new Error(`Give from 0 to ${item.possible}.`);
    if (points !== item.points) onDecide(row.key, { points: [...others, [item.id, points]] });
  }
  return (
    <div class="changed-points button-row on-screen">
      Points
      <TypedField label={`Points for Q${number}`} text={String(item.points)} onEnter={change} />
      {item.isChanged && (
        <button type="button" class="quiet" onClick={() => onDecide(row.key, { points: others })}>
          Undo the change
        </button>
      )}
    </div>
  );
}
