import { checkDulac } from '../../../solver/criteria/dulac.ts';
import { locatorOf } from '../../../solver/criteria/polygon.ts';
import { simplify } from '../../../solver/expression/simplify.ts';
import { along, type Point } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { DulacResult } from '../../parts/criteria/SignMap.tsx';
import { expressionOf, type ModelSource } from '../../parts/model/use-model.ts';

const COLUMNS = 10;
const ROWS = 8;

/** Dulac's criterion for a typed function, with the divergence tidied for reading. */
export default function dulac({ model, set, bounds, text }: ModelSource & { text: string }): DulacResult {
  const system = loadSystem(model, set);
  const check = checkDulac(system, expressionOf(system, text), bounds);
  const grid = Array.from({ length: COLUMNS * ROWS }, (_, cell): Point => [
    along(bounds.x, ((cell % COLUMNS) + 0.5) / COLUMNS),
    along(bounds.y, (Math.floor(cell / COLUMNS) + 0.5) / ROWS),
  ]);
  const within = (rings: Point[][]): Point[] => {
    const locators = rings.map(locatorOf);
    return grid.filter((point) => locators.filter((locate) => locate(point) === 'inside').length % 2);
  };
  return {
    ...check,
    divergence: simplify(check.divergence, system.model.variables),
    samples: { positive: within(check.regions.positive), negative: within(check.regions.negative) },
  };
}
