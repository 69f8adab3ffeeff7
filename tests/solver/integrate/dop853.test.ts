import { expect, test } from 'vitest';
import { ERROR_3, ERROR_5, NODES, WEIGHTS } from '../../../src/solver/integrate/dop853-table.ts';
import { Dop853 } from '../../../src/solver/integrate/dop853.ts';

const moment = (weights, power) => weights.reduce((sum, weight, j) => sum + weight * NODES[j] ** power, 0);

test('the table meets the row and quadrature conditions', () => {
  WEIGHTS.forEach((row, i) => expect(moment(row, 0)).toBeCloseTo(NODES[i], 13));
  for (let power = 0; power < 8; power++) expect(moment(WEIGHTS[12], power)).toBeCloseTo(1 / (power + 1), 13);
  for (let power = 0; power < 5; power++) expect(moment(ERROR_5, power)).toBeCloseTo(0, 13);
  for (let power = 0; power < 3; power++) expect(moment(ERROR_3, power)).toBeCloseTo(0, 13);
});

/** The errors of one step along u = exp(sin t), v = cos t, whose third rate u v sums to u − 1. */
function errorsOfStep(size) {
  const [input, output] = [new Float64Array(3), new Float64Array(3)];
  const evaluate = () => output.set([input[0] * input[1], -Math.log(input[0]), input[0] * input[1]]);
  const method = new Dop853({ input, output, evaluate });
  method.begin(0, 1, 1);
  method.size = size;
  method.step();
  const exact = Math.exp(Math.sin(0.3 * size)) - 1;
  return {
    end: Math.hypot(method.u1 - Math.exp(Math.sin(size)), method.v1 - Math.cos(size)),
    inside: Math.hypot(method.changeAt(0, 0.3) - exact, method.changeAt(1, 0.3) + 1 - Math.cos(0.3 * size)),
    sum: Math.abs(method.changeAt(2, 0.3) - exact),
  };
}

test('a step has order 8, and its interpolant order 7', () => {
  const [long, short] = [errorsOfStep(0.3), errorsOfStep(0.15)];
  expect(Math.log2(long.end / short.end)).toBeGreaterThan(8.5);
  expect(Math.log2(long.inside / short.inside)).toBeGreaterThan(7.5);
  expect(short.sum).toBeLessThan(1e-11);
});
