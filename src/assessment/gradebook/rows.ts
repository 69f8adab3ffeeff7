import type { Assignment } from '../homework/assignment.ts';
import { normaliseId } from '../homework/student.ts';
import type { ListedStudent } from './class-list.ts';
import type { Marked } from './mark-files.ts';

/** One student. The name and ID are the class list's, where it has them. */
export interface Row extends ListedStudent {
  /** The hand-in that counts; a missing student has none. */
  counted?: Marked;
  /** Further hand-ins with this ID. */
  repeats: Marked[];
  late: boolean;
  /** There is a class list, and this ID is not on it. */
  unlisted: boolean;
}

export const compareText = new Intl.Collator('en', { numeric: true }).compare;

export const isLate = ({ due }: Assignment, { handedInAt }: Marked): boolean =>
  due !== undefined && handedInAt > due;

/** The one that counts comes first. The ties make this independent of the order in which files were added. */
function byPrecedence(assignment: Assignment, first: Marked, second: Marked): number {
  const rest = ({ file, name, id, answers }: Marked): string => [file, name, id, answers].join('\0');
  return (
    Number(isLate(assignment, first)) - Number(isLate(assignment, second)) ||
    second.handedInAt - first.handedInAt ||
    second.score.points - first.score.points ||
    (rest(first) < rest(second) ? -1 : 1)
  );
}

/** One row for each ID, by name. A student's last hand-in on time counts, or the last of all if each is late. */
export function classRows(assignment: Assignment, marked: Marked[], classList?: ListedStudent[]): Row[] {
  const listed = new Map(classList?.map((student) => [normaliseId(student.id), student]));
  const handIns = new Map<string, Marked[]>([...listed.keys()].map((id) => [id, []]));
  for (const each of marked) {
    const id = normaliseId(each.id);
    if (!handIns.get(id)?.push(each)) handIns.set(id, [each]);
  }
  const rows = [...handIns].map(([id, own]): Row => {
    const counted = own.sort((first, second) => byPrecedence(assignment, first, second)).at(0);
    return {
      id: listed.get(id)?.id ?? id,
      name: listed.get(id)?.name || (counted?.name ?? ''),
      counted,
      repeats: own.slice(1),
      late: counted !== undefined && isLate(assignment, counted),
      unlisted: classList !== undefined && !listed.has(id),
    };
  });
  return rows.sort(
    (first, second) => compareText(first.name, second.name) || (first.id < second.id ? -1 : 1),
  );
}

/** The numbers of the questions that could not be marked, for want of the revision that was set or answered. */
export function unmarkedQuestions({ score }: Marked): number[] {
  return score.items.flatMap(({ flag }, index) =>
    flag === 'changed' || flag === 'missing' ? [index + 1] : [],
  );
}

/** What a teacher should know beside the grade, in a few words. */
export function remarksOn({ counted, repeats, late, unlisted }: Row): string {
  if (!counted) return 'Missing';
  const unmarked = unmarkedQuestions(counted);
  return [
    late && 'Late',
    repeats.length > 0 && `${repeats.length + 1} hand-ins`,
    unmarked.length > 0 && `Q${unmarked.join(', Q')} not marked`,
    counted.liberties.length > 0 && 'Easier rules',
    unlisted && 'Not on the class list',
  ]
    .filter(Boolean)
    .join('; ');
}
