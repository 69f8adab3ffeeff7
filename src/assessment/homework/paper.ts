import { drawVariant } from '../exercise/draw.ts';
import type { Exercise, Variant } from '../exercise/exercise.ts';
import { exerciseFor, type Assignment } from './assignment.ts';

export interface Question {
  /** Its place in the assignment, from 1. */
  number: number;
  points: number;
  exercise: Exercise;
}

/** The questions that can be printed, and the numbers of those whose revision this site does not have. */
export function paperQuestions(
  assignment: Assignment,
  exercises: Exercise[],
): { questions: Question[]; leftOut: number[] } {
  const questions: Question[] = [];
  const leftOut: number[] = [];
  for (const [index, item] of assignment.items.entries()) {
    const exercise = exerciseFor(item, exercises);
    if (!exercise) leftOut.push(index + 1);
    else questions.push({ number: index + 1, points: item.points, exercise });
  }
  return { questions, leftOut };
}

/** No student's ID gives this seed, as an ID loses its spaces. Printed sheets depend on it, so it must never change. */
export function paperVariant({ key }: Pick<Assignment, 'key'>, version: number, exercise: Exercise): Variant {
  return drawVariant(exercise, `${key}:paper ${version}`);
}
