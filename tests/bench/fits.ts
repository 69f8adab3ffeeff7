import { fit } from '../../src/solver/fit/fit.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { HARES, LYNX, YEARS } from '../support/pelts.ts';
import { measure } from './measure.ts';

for (const log of [false, true]) {
  measure(`pelts, ${log ? 'on logarithms' : 'plain'}`, 1000, () => {
    const system = loadSystem("x' = x*(a - b*y)\ny' = y*(-c + d*x)\npar a=1, b=1, c=1, d=1");
    const { sumOfSquares } = fit(system, { times: YEARS, values: { x: HARES, y: LYNX } }, { log });
    return `sum of squares: ${sumOfSquares.toPrecision(6)}`;
  });
}
