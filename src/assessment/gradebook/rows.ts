import { isPastDue, type Assignment } from '../homework/assignment.ts';
import { normaliseId } from '../homework/student.ts';
import { keyOf, keysById, type ListedStudent } from './class-list.ts';
import { withDecidedPoints, type Decisions } from './decisions.ts';
import type { Marked } from './mark-files.ts';

/** One student. The name and ID are the class list's, where it has them. */
export interface Row extends ListedStudent {
  key: string;
  /** The hand-in that counts, with the teacher's changes; a missing student has none. */
  counted?: Marked;
  /** Further hand-ins with this ID. */
  repeats: Marked[];
  late: boolean;
  /** Some hand-in came after the due date, whether or not it counts. */
  hasLateWork: boolean;
  isExcused: boolean;
  comment?: string;
  /** There is a class list, and this ID is not on it. */
  unlisted: boolean;
}

export const compareText = new Intl.Collator('en', { numeric: true }).compare;

export const isLate = (assignment: Assignment, { handedInAt }: Marked): boolean =>
  isPastDue(assignment, handedInAt);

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

/** One row for each student, by name. Their last hand-in on time counts, or the last of all if each is late. */
export function classRows(
  assignment: Assignment,
  marked: Marked[],
  classList?: ListedStudent[],
  decisions: Decisions = new Map(),
): Row[] {
  const listed = new Map(classList?.map((student) => [keyOf(student), student]));
  const keys = keysById(classList ?? []);
  const handIns = new Map<string, Marked[]>([...listed.keys()].map((key) => [key, []]));
  for (const each of marked) {
    const id = normaliseId(each.id);
    const key = keys.get(decisions.get(id)?.joinedTo ?? id) ?? id;
    if (!handIns.get(key)?.push(each)) handIns.set(key, [each]);
  }
  const rows = [...handIns].map(([key, own]): Row => {
    const decision = decisions.get(key) ?? {};
    const { isExcused = false, comment } = decision;
    const terms = isExcused ? { ...assignment, due: undefined } : assignment;
    const counted = own.sort((first, second) => byPrecedence(terms, first, second)).at(0);
    return {
      key,
      id: listed.get(key)?.id ?? key,
      name: listed.get(key)?.name || (counted?.name ?? ''),
      counted: counted && { ...counted, score: withDecidedPoints(counted.score, decision) },
      repeats: own.slice(1),
      late: counted !== undefined && isLate(terms, counted),
      hasLateWork: own.some((each) => isLate(assignment, each)),
      isExcused,
      comment,
      unlisted: classList !== undefined && !listed.has(key),
    };
  });
  return rows.sort(
    (first, second) => compareText(first.name, second.name) || (first.id < second.id ? -1 : 1),
  );
}

/** The numbers of the questions that could not be marked, for want of the revision that was set or answered. */
export function unmarkedQuestions({ score }: Marked): number[] {
  return score.items.flatMap(({ flag, isChanged }, index) =>
    (flag === 'changed' || flag === 'missing') && !isChanged ? [index + 1] : [],
  );
}

/** What a teacher should know beside the grade, in a few words. */
export function remarksOn({
  counted,
  repeats,
  late,
  hasLateWork,
  isExcused,
  comment,
  unlisted,
}: Row): string {
  if (!counted) return 'Missing';
  const unmarked = unmarkedQuestions(counted);
  const changed = counted.score.items.flatMap(({ isChanged }, index) => (isChanged ? [index + 1] : []));
  return [
    late && 'Late',
    hasLateWork && isExcused && 'Lateness excused',
    repeats.length > 0 && `${repeats.length + 1} hand-ins`,
    unmarked.length > 0 && `Q${unmarked.join(', Q')} not marked`,
    counted.liberties.length > 0 && 'Easier rules',
    unlisted && 'Not on the class list',
    changed.length > 0 && `Q${changed.join(', Q')} changed`,
    comment,
  ]
    .filter(Boolean)
    .join('; ');
}
