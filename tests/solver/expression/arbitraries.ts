import * as fc from 'fast-check';
import { binary, call, name, num } from '../../../src/solver/expression/build.ts';

export const names = ['x', 'y', 'a0', 'beta', 'e'];
export const seeded = { seed: 20260, numRuns: 400 };

const leaf = fc.oneof(
  fc.constantFrom(...names).map(name),
  fc.constantFrom(0, 1, 2, 3, -1, -2, 0.5, 0.1).map(num),
);

function trees(unary, binaries, depth) {
  if (depth === 0) return leaf;
  const inner = trees(unary, binaries, depth - 1);
  const operators = fc.constantFrom('+', '-', '*', '/', '^');
  return fc.oneof(
    leaf,
    { weight: 6, arbitrary: fc.tuple(operators, inner, inner).map((parts) => binary(...parts)) },
    inner.map((operand) => ({ type: 'negate', operand })),
    fc.tuple(fc.constantFrom(...unary), inner).map((parts) => call(...parts)),
    fc.tuple(fc.constantFrom(...binaries), inner, inner).map((parts) => call(...parts)),
  );
}

export const smoothTree = trees(['sin', 'exp', 'sqrt', 'ln', 'tanh', 'atan'], ['atan2'], 3);

const roughTree = trees(
  ['abs', 'heav', 'exp', 'sqrt', 'not', 'log10'],
  ['max', 'mod', '<', '>=', '!=', '&', '|'],
  3,
);

export const anyTree = fc.oneof(
  roughTree,
  fc.tuple(roughTree, roughTree, roughTree).map((parts) => call('if', ...parts)),
  fc
    .tuple(fc.double({ noNaN: true, noDefaultInfinity: true }), roughTree)
    .map(([a, b]) => binary('^', num(a || 1), b)),
  roughTree.map((tree) => binary('*', call('pi'), tree)),
);

/** Values of either sign, clear of the round numbers in the trees. */
export const values = fc.record(
  Object.fromEntries(
    names.map((name, index) => [
      name,
      fc.integer({ min: -8, max: 20 }).map((n) => n / 10 + 0.0123 * Math.sqrt(index + 2)),
    ]),
  ),
);
