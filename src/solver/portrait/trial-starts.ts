import { along, type Bounds, type Point } from '../numerics/geometry.ts';
import { formatNumber, formatPoint } from '../numerics/format.ts';
import type { Model } from '../model/types.ts';

/** Starts spread evenly through a window, and off its round numbers. */
export function spreadStarts({ dimension }: Model, { x, y }: Bounds, count: number): Point[] {
  return Array.from({ length: count }, (_, index): Point => {
    const [across, up] = [Math.SQRT2, Math.sqrt(7)].map((step) => ((index + 1) * step) % 1);
    return [along(x, across), dimension === 1 ? 0 : along(y, up)];
  });
}

/** The starts of the orbits that check a search: the model's own, and so many others. */
export const trialStarts = (model: Model, bounds: Bounds, count: number): Point[] => [
  model.start,
  ...spreadStarts(model, bounds, count),
];

/** A state for a sentence, with as many coordinates as the model has variables. */
export const formatState = ({ dimension }: Model, point: Point): string =>
  dimension === 1 ? formatNumber(point[0], 4) : formatPoint(point, 4);
