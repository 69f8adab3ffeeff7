import * as v from 'valibot';
import type { Exercise } from '../exercise/exercise.ts';
import { fitsInLink, OWN_LIMITS, ownSchema } from '../own/schema.ts';
import { checker, fields, hasDistinctIds } from './fields.ts';

export const LIMITS = {
  items: 20,
  /** For one exercise. */
  points: 100,
  attempts: 99,
  /** These five count characters. */
  title: 120,
  instructions: 1000,
  name: 100,
  id: 255,
  link: 64_000,
  handInBytes: 500_000,
};

/** In milliseconds since 1970. */
export const date = v.pipe(v.number(), v.minValue(0), v.maxValue(Date.UTC(9999, 11, 31)));

const ordinal = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const flag = v.fallback(v.boolean(), false);

/** An exercise's id, and the revision that the teacher saw. */
export const exerciseName = { id: v.pipe(v.string(), v.regex(/^[a-z0-9-]{1,100}$/)), revision: ordinal };

const item = v.message(
  fields({
    ...exerciseName,
    points: v.message(
      v.pipe(v.number(), v.minValue(0), v.maxValue(LIMITS.points)),
      `An exercise may be worth from 0 to ${LIMITS.points} points.`,
    ),
  }),
  'Each exercise needs an id and a revision.',
);

export const assignmentSchema = fields({
  /** See `keyOf`. It stays the same when the teacher edits the rest, so that numbers and hand-ins stay valid. */
  key: v.message(v.pipe(v.string(), v.regex(/^[\w-]{1,40}$/)), 'The assignment has no key.'),
  title: v.message(
    v.pipe(v.string(), v.maxLength(LIMITS.title)),
    `A title may have at most ${LIMITS.title} characters.`,
  ),
  /** Plain text. */
  instructions: v.message(
    v.optional(v.pipe(v.string(), v.maxLength(LIMITS.instructions))),
    `Instructions may have at most ${LIMITS.instructions} characters.`,
  ),
  items: v.message(
    v.pipe(
      v.array(item),
      v.minLength(1),
      v.maxLength(LIMITS.items),
      v.check((items) => hasDistinctIds(items), 'An exercise may be set only once.'),
    ),
    `An assignment has from 1 to ${LIMITS.items} exercises.`,
  ),
  /** For each exercise; by default there is no limit. */
  attempts: v.message(
    v.optional(v.pipe(ordinal, v.maxValue(LIMITS.attempts))),
    `Attempts must be a whole number from 1 to ${LIMITS.attempts}.`,
  ),
  due: v.message(v.optional(date), 'The due date is not a date.'),
  feedback: flag,
  solutions: flag,
  /** No solution opens before the due date, and all of them do after it. */
  holdSolutions: v.message(v.optional(v.boolean()), 'Solutions are either held or not.'),
  /** The exercises among the items that the teacher has written. */
  own: v.message(
    v.optional(
      v.pipe(
        v.array(ownSchema),
        v.maxLength(LIMITS.items),
        v.check(fitsInLink, `The teacher’s own exercises may have ${OWN_LIMITS.bytes / 1000} kB in all.`),
      ),
    ),
    'One of the teacher’s own exercises is incomplete.',
  ),
});

export type Item = v.InferOutput<typeof item>;
export type Assignment = v.InferOutput<typeof assignmentSchema>;

/** The assignment in some data, and nothing else. Throws a sentence for readers if it breaks a rule. */
export const checkAssignment = checker(assignmentSchema);

export function newAssignmentKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => (byte % 36).toString(36)).join('');
}

/** A link may have a blank title, though the teacher's page gives none such. */
export const titleOf = ({ title }: Pick<Assignment, 'title'>): string => title.trim() || 'Homework';

/** The points of exercises or of scores, without the dust that 0.1 + 0.2 leaves. */
export const sumPoints = (parts: { points: number }[]): number =>
  Number(parts.reduce((sum, { points }) => sum + points, 0).toPrecision(12));

/** The exercise as the teacher set it. Only a link from a later edition, or from another course, names one that is missing. */
export function exerciseFor(item: Item, exercises: Exercise[]): Exercise | undefined {
  return exercises.find(({ id, revision }) => id === item.id && revision === item.revision);
}

const MINUTE = 60_000;

/** A due date is shown to the minute, so all of that minute is on time. */
export const isPastDue = ({ due }: Pick<Assignment, 'due'>, moment: number): boolean =>
  due !== undefined && moment >= (Math.floor(due / MINUTE) + 1) * MINUTE;
