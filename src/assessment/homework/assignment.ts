import type { Exercise } from '../exercise/exercise.ts';

export interface Item {
  /** The exercise's id, and the revision that the teacher saw. */
  id: string;
  revision: number;
  points: number;
}

export interface Assignment {
  /** Random. It stays the same when the teacher edits the rest, so that numbers and hand-ins stay valid. */
  key: string;
  title: string;
  items: Item[];
  /** For each exercise; by default there is no limit. */
  attempts?: number;
  /** In milliseconds since 1970. */
  due?: number;
  feedback: boolean;
  solutions: boolean;
}

export const LIMITS = {
  items: 20,
  /** For one exercise. */
  points: 100,
  attempts: 99,
  /** These four count characters. */
  title: 120,
  name: 100,
  id: 255,
  link: 20_000,
  handInBytes: 500_000,
};

const LAST_DATE = Date.UTC(9999, 11, 31);

export function newAssignmentKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => (byte % 36).toString(36)).join('');
}

/** A link may have a blank title, though the teacher's page gives none such. */
export const titleOf = ({ title }: Pick<Assignment, 'title'>): string => title.trim() || 'Homework';

/** The points of exercises or of scores, without the dust that 0.1 + 0.2 leaves. */
export const sumPoints = (parts: { points: number }[]): number =>
  Number(parts.reduce((sum, { points }) => sum + points, 0).toPrecision(12));

/** The exercise as the teacher set it, or why it can no longer be had. */
export function exerciseFor(item: Item, exercises: Exercise[]): Exercise | 'changed' | 'gone' {
  const exercise = exercises.find(({ id }) => id === item.id);
  if (!exercise) return 'gone';
  return exercise.revision === item.revision ? exercise : 'changed';
}

export const isDate = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= LAST_DATE;

const isWhole = (value: number, most: number): boolean =>
  Number.isInteger(value) && value >= 1 && value <= most;

export const namesExercise = ({ id, revision }: Pick<Item, 'id' | 'revision'>): boolean =>
  typeof id === 'string' && /^[a-z0-9-]{1,100}$/.test(id) && isWhole(revision, Number.MAX_SAFE_INTEGER);

function need(condition: boolean, message: string): void {
  if (!condition) throw new Error(message);
}

function checkItem(data: unknown): Item {
  const { id, revision, points } = Object(data) as Item;
  need(namesExercise({ id, revision }), 'Each exercise needs an id and a revision.');
  need(
    typeof points === 'number' && points >= 0 && points <= LIMITS.points,
    `An exercise may be worth from 0 to ${LIMITS.points} points.`,
  );
  return { id, revision, points };
}

/** The assignment in some data, and nothing else. Throws a sentence for readers if it breaks a rule. */
export function checkAssignment(data: unknown): Assignment {
  const { key, title, items, attempts, due, feedback, solutions } = Object(data) as Assignment;
  need(typeof key === 'string' && /^[\w-]{1,40}$/.test(key), 'The assignment has no key.');
  need(
    typeof title === 'string' && title.length <= LIMITS.title,
    `A title may have at most ${LIMITS.title} characters.`,
  );
  need(
    Array.isArray(items) && isWhole(items.length, LIMITS.items),
    `An assignment has from 1 to ${LIMITS.items} exercises.`,
  );
  const checked = items.map(checkItem);
  need(new Set(checked.map(({ id }) => id)).size === items.length, 'An exercise may be set only once.');
  need(
    attempts === undefined || isWhole(attempts, LIMITS.attempts),
    `Attempts must be a whole number from 1 to ${LIMITS.attempts}.`,
  );
  need(due === undefined || isDate(due), 'The due date is not a date.');
  return {
    key,
    title,
    items: checked,
    ...(attempts !== undefined && { attempts }),
    ...(due !== undefined && { due }),
    feedback: feedback === true,
    solutions: solutions === true,
  };
}
