import { LIMITS, newAssignmentKey, type Assignment } from '../../assessment/homework/assignment.ts';
import { localTime } from '../../assessment/homework/local-time.ts';

export interface DraftItem {
  id: string;
  revision: number;
  points: string;
}

/** An assignment as it stands in the fields, which may hold anything. */
export interface Draft extends Pick<Assignment, 'key' | 'title' | 'feedback' | 'solutions' | 'own'> {
  items: DraftItem[];
  instructions: string;
  attempts: string;
  holdSolutions: boolean;
  /** In the teacher's time zone. Null stands for a field that is only partly filled in. */
  date: string | null;
  time: string | null;
}

export interface Problems {
  title?: string;
  instructions?: string;
  attempts?: string;
  date?: string;
  time?: string;
  /** By the exercise's id. */
  points: Map<string, string>;
}

export function itemFor({ id, revision }: { id: string; revision: number }): DraftItem {
  return { id, revision, points: '1' };
}

export function newAssignment(): Assignment {
  const key = newAssignmentKey();
  return { key, title: 'Homework', items: [], attempts: 3, feedback: true, solutions: false };
}

export function draftOf({
  due,
  attempts,
  items,
  instructions = '',
  holdSolutions = false,
  ...rest
}: Assignment): Draft {
  const [date, time] = due === undefined ? ['', '23:59'] : localTime(due).split(' ');
  const typed = items.map((item) => ({ ...item, points: String(item.points) }));
  return { ...rest, items: typed, instructions, holdSolutions, attempts: String(attempts ?? ''), date, time };
}

/** Undefined unless the text is a number from 0 to `most`, with at most two digits after a point or a comma. */
function readNumber(text: string, most: number): number | undefined {
  const digits = text.normalize('NFKC').trim().replace(',', '.');
  return /^(\d+\.?|\d*\.\d\d?)$/.test(digits) && Number(digits) <= most ? Number(digits) : undefined;
}

function readDue({ date, time }: Draft, before?: number): { due?: number; date?: string; time?: string } {
  if (date === '') return {};
  if (!date || !/^20\d\d-/.test(date)) {
    return { due: before, date: 'Give a whole date between 2000 and 2099, or clear the field.' };
  }
  if (!time) return { due: before, time: 'Give the time of day, such as 23:59.' };
  const shows = (moment: number): boolean => localTime(moment) === `${date} ${time}`;
  // When the clocks go back an hour comes twice, and the fields cannot tell which was meant.
  if (before !== undefined && shows(before)) return { due: before };
  const due = new Date(`${date}T${time}`).getTime();
  return shows(due) ? { due } : { due: before, time: 'The clocks skip this time on that day.' };
}

/** The assignment that the fields describe. A field with a problem keeps the value that it had `before`. */
export function readDraft(draft: Draft, before: Assignment): { assignment: Assignment; problems: Problems } {
  const { due, ...dueProblems } = readDue(draft, before.due);
  const problems: Problems = { ...dueProblems, points: new Map() };

  const title = draft.title.trim();
  if (!title) problems.title = 'Give the assignment a title.';
  if (title.length > LIMITS.title) {
    problems.title = `A title may have ${LIMITS.title} characters, and this has ${title.length}.`;
  }

  const instructions = draft.instructions.trim();
  if (instructions.length > LIMITS.instructions) {
    problems.instructions = `Instructions may have ${LIMITS.instructions} characters, and these have ${instructions.length}.`;
  }

  const holdsSolutions = draft.solutions && draft.holdSolutions;
  if (holdsSolutions && draft.date === '') problems.date = 'Give a date, as the solutions wait for it.';

  const attempts = readNumber(draft.attempts, LIMITS.attempts);
  if (!(attempts && Number.isInteger(attempts)) && draft.attempts.trim()) {
    problems.attempts = `Give a whole number from 1 to ${LIMITS.attempts}, or nothing for no limit.`;
  }

  const items = draft.items.map((item) => {
    const points = readNumber(item.points, LIMITS.points);
    if (points === undefined) {
      problems.points.set(item.id, `Give from 0 to ${LIMITS.points} points, with at most two decimals.`);
    }
    return { ...item, points: points ?? before.items.find(({ id }) => id === item.id)?.points ?? 1 };
  });

  const own = draft.own?.filter(({ id }) => items.some((item) => item.id === id));
  const assignment = {
    key: draft.key,
    title: problems.title ? before.title : title,
    instructions: problems.instructions ? before.instructions : instructions || undefined,
    items,
    attempts: problems.attempts ? before.attempts : attempts,
    due,
    feedback: draft.feedback,
    solutions: draft.solutions,
    holdSolutions: holdsSolutions || undefined,
    own: own?.length ? own : undefined,
  };
  return { assignment, problems };
}

/** The signs that an edit of `shared` is really the next assignment. */
export function signsOfAnother(shared: Assignment, edited: Assignment): string[] {
  const idsOf = ({ items }: Assignment): string =>
    items
      .map(({ id }) => id)
      .sort()
      .join();
  return [
    ...(shared.title.trim() === edited.title.trim() ? [] : ['the title']),
    ...(idsOf(shared) === idsOf(edited) ? [] : ['the exercises']),
  ];
}

export function hasProblems({ points, ...fields }: Problems): boolean {
  return points.size > 0 || Object.values(fields).some(Boolean);
}
