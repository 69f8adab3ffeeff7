import { exerciseFor } from '../homework/assignment.ts';
import { variantFor } from '../homework/student.ts';
import { answerAsText } from '../marking/answers.ts';
import type { Contents } from './package.ts';
import type { Standing } from './standing.ts';
import type { Entry } from './writer.ts';

const LONGEST_RESPONSE = 255;

function resultOf(share?: number): string {
  if (share === undefined) return 'neutral';
  return share === 1 ? 'correct' : share === 0 ? 'wrong' : share.toFixed(2);
}

/** One interaction for each exercise, answered or not, since a platform takes them only in order and without gaps. */
export function interactionsOf(
  { assignment, exercises }: Contents,
  studentId: string,
  { answers, shares }: Standing,
): Entry[] {
  return assignment.items.flatMap((item, index) => {
    const { id, points } = item;
    const checked = answers.find((answer) => answer.id === id)?.work.checked;
    const variant = () => variantFor(assignment, studentId, exerciseFor(item, exercises)!);
    // SCORM 1.2 promises no more than ASCII.
    const response =
      checked === undefined
        ? ''
        : answerAsText(variant(), checked)
            .replaceAll('−', '-')
            .replace(/[^ -~]/g, '?');
    const fields = [
      ['id', id, `${id}-`],
      ['type', 'fill-in', 'performance'],
      ['weighting', String(points), points ? '0' : '1'],
      ['student_response', response.slice(0, LONGEST_RESPONSE), response ? '' : '-'],
      ['result', resultOf(shares.get(id)), 'unanticipated'],
    ];
    return fields.map(([field, value, standIn]) => ({
      name: `interactions.${index}.${field}`,
      value,
      standIn,
      optional: true,
    }));
  });
}
