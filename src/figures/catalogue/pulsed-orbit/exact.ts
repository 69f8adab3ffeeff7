import { parseExpression } from '../../../solver/expression/parse.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import type { System } from '../../../solver/model/types.ts';
import type { Series } from '../../parts/plot/series.ts';

/** An author's solution at the times of an orbit. Each arc starts from the orbit's state just after the last pulse. */
export function exactBeside({ times, points }: Series, system: System, formulas: [string, string]): Series {
  const names = [...system.model.variables, 't', ...Object.keys(system.parameters)];
  const solution = formulas.map((text) => system.scalar(parseExpression(text, { names })));
  let pulse = 0;
  return {
    times,
    points: times.map((time, step) => {
      if (time === times[step - 1]) pulse = step;
      return solution.map((part) => part(...points[pulse], time - times[pulse])) as Point;
    }),
  };
}

export function describeGap({ points }: Series, exact: Series): string {
  const gap = points.reduce(
    (most, [x, y], step) =>
      Math.max(most, Math.abs(x - exact.points[step][0]), Math.abs(y - exact.points[step][1])),
    0,
  );
  return Number.isFinite(gap)
    ? `The largest difference from the exact solution is ${formatNumber(gap, 1)}.`
    : 'The exact formulas are undefined on this orbit.';
}
