import * as v from 'valibot';
import { sumPoints } from '../homework/assignment.ts';
import type { Score } from '../homework/score.ts';

export const LONGEST_COMMENT = 1000;

/** What the teacher has decided about one ID. */
export const decisionSchema = v.object({
  /** The key of the student whose work the hand-ins with this ID are. */
  joinedTo: v.optional(v.string()),
  isExcused: v.optional(v.boolean()),
  /** By exercise, in place of the marking's. */
  points: v.optional(v.array(v.tuple([v.string(), v.pipe(v.number(), v.finite(), v.minValue(0))]))),
  comment: v.optional(v.pipe(v.string(), v.maxLength(LONGEST_COMMENT))),
});

export type Decision = v.InferOutput<typeof decisionSchema>;

/** By a student's key, or by a stray hand-in's normalised ID. */
export type Decisions = Map<string, Decision>;

export function withDecidedPoints(score: Score, { points }: Decision): Score {
  if (!points?.length) return score;
  const decided = new Map(points);
  const items = score.items.map((item) =>
    decided.has(item.id)
      ? { ...item, points: Math.min(decided.get(item.id)!, item.possible), isChanged: true }
      : item,
  );
  return { ...score, items, points: sumPoints(items) };
}
