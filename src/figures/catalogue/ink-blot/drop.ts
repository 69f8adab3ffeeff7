import type { BlotShape } from '../../../solver/criteria/blot.ts';
import { span, type Point } from '../../../solver/numerics/geometry.ts';
import type { ModelView } from '../../parts/model/use-model.ts';

/** The plot's width over its height. */
export const ASPECT = 1.25;
/** In radii: how near its centre may come to an axis that no orbit crosses. */
const CLEARANCE = 1.1;

/** A blot that looks round, moved clear of the axes so that it holds no negative populations. */
export function dropAt({ system, bounds }: ModelView, aim: Point, radius: number): BlotShape {
  const radii: Point = [(radius * span(bounds.x)) / ASPECT, radius * span(bounds.y)];
  const centre = aim.map((value, axis) =>
    system.perCapita[axis] && value >= 0 ? Math.max(value, CLEARANCE * radii[axis]) : value,
  ) as Point;
  return { centre, radii };
}
