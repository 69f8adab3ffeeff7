import { juryTest } from '../../../solver/criteria/jury.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';

/** A typed point of a side, such as (1.1, 0.1), misses it by rounding. */
const ROUNDING = 1e-9;

export interface Verdict {
  margins: number[];
  fill: 'solid' | 'half' | 'hollow';
  text: string;
}

/** Where a trace and a determinant lie: inside the Jury triangle, on its edge or outside. */
export function verdictAt(point: Point): Verdict {
  const margins = juryTest(...point).margins.map((margin) => (Math.abs(margin) < ROUNDING ? 0 : margin));
  const least = Math.min(...margins);
  if (least > 0) return { margins, fill: 'solid', text: 'is stable: all three conditions hold' };
  if (least < 0) return { margins, fill: 'hollow', text: 'is unstable: it lies outside the triangle' };
  return { margins, fill: 'half', text: 'is on the edge of the triangle, where the test cannot decide' };
}
