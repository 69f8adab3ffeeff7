import { drawVariant } from '../exercise/draw.ts';
import type { Exercise, Variant } from '../exercise/exercise.ts';
import type { Assignment } from './assignment.ts';

/**
 * One spelling for an ID, whatever its case, spaces, invisible characters, dashes and full-width forms. Leading zeros
 * stay. Students' numbers depend on this, so it must never change.
 */
export function normaliseId(id: string): string {
  return id
    .normalize('NFKC')
    .replace(/[\s\p{Cc}\p{Cf}]/gu, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .toLowerCase()
    .toUpperCase()
    .normalize('NFKC');
}

/** A student's own numbers, the same on any device. */
export function variantFor<Of extends Exercise>(
  assignment: Pick<Assignment, 'key'>,
  studentId: string,
  exercise: Of,
): Variant<Of> {
  return drawVariant(exercise, `${assignment.key}:${normaliseId(studentId)}`);
}
