import type { Point } from '../numerics/geometry.ts';
import { valueAt } from './enclose.ts';
import { sign as signOf } from './interval.ts';
import type { Polynomial } from './polynomial.ts';
import type { Watch } from './subdivide.ts';

export interface Witnesses {
  positive?: Point;
  negative?: Point;
  /** Keeps the first point of each sign, and has seen enough when it has both. */
  watch: Watch;
}

/** Collects points that `accepts` takes, and at which interval arithmetic confirms the sign of `p` itself. */
export function witnessesOf(p: Polynomial, accepts: (point: Point, sign: number) => boolean): Witnesses {
  const found: Witnesses = {
    watch(point, sign) {
      const side = sign > 0 ? 'positive' : 'negative';
      if (!found[side] && accepts(point, sign) && signOf(valueAt(p, point)) === sign) found[side] = point;
      return Boolean(found.positive && found.negative);
    },
  };
  return found;
}
