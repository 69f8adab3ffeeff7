import { equilibriumName, withArticle } from '../../solver/display-names.ts';
import { formatPoint } from '../../solver/numerics/format.ts';
import type { Equilibrium } from '../../solver/portrait/classify.ts';
import type { Evidence, Mark } from '../exercise/exercise.ts';

/** A mark whose drawing is made only if somebody asks for it. */
export interface Finding extends Omit<Mark, 'evidence'> {
  draw?: () => Evidence;
  /** The verdict is proved, or its reply says itself what is not, so it needs no caveat. */
  needsNoCaveat?: boolean;
}

export const right = (reply: string, draw?: () => Evidence): Finding => ({ verdict: 'right', reply, draw });
export const wrong = (reply: string, draw?: () => Evidence): Finding => ({ verdict: 'wrong', reply, draw });
export const unreadable = (reply: string): Finding => ({ verdict: 'unreadable', reply });

export function nameOf({ kind, point }: Pick<Equilibrium, 'kind' | 'point'>): string {
  return `${withArticle(equilibriumName({ kind }))} at ${formatPoint(point)}`;
}
