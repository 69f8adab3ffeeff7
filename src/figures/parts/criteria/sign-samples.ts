import type { DulacCheck } from '../../../solver/criteria/dulac.ts';
import { locatorOf } from '../../../solver/criteria/polygon.ts';
import { along, type Bounds, type Point } from '../../../solver/numerics/geometry.ts';

const COLUMNS = 10;
const ROWS = 8;

/** The points of a coarse grid that lie in each region, where its sign can be written. */
export function signSamples(
  regions: DulacCheck['regions'],
  bounds: Bounds,
): { positive: Point[]; negative: Point[] } {
  const grid = Array.from({ length: COLUMNS * ROWS }, (_, cell): Point => [
    along(bounds.x, ((cell % COLUMNS) + 0.5) / COLUMNS),
    along(bounds.y, (Math.floor(cell / COLUMNS) + 0.5) / ROWS),
  ]);
  const within = (rings: Point[][]): Point[] => {
    const locators = rings.map(locatorOf);
    return grid.filter((point) => locators.filter((locate) => locate(point) === 'inside').length % 2);
  };
  return { positive: within(regions.positive), negative: within(regions.negative) };
}
