import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

/** What a fresh copy of the solver finds at the end of three equal steps, and within the last. */
async function threeSteps(text, start, inLogs, isForbidden) {
  vi.resetModules();
  const { loadSystem } = await import('../../../src/solver/model/system.ts');
  const { Coordinates } = await import('../../../src/solver/integrate/coordinates.ts');
  const { Dop853 } = await import('../../../src/solver/integrate/dop853.ts');
  const { withinBudget } = await import('../../../src/solver/numerics/work.ts');
  if (isForbidden)
    vi.stubGlobal('Function', function () {
      throw new EvalError('Refused by the page’s policy');
    });
  const coordinates = new Coordinates(loadSystem(text), start, true);
  vi.unstubAllGlobals();
  expect(coordinates.stages === undefined).toBe(isForbidden);
  coordinates.inLogs = inLogs;
  const method = new Dop853(coordinates);
  method.begin(1, coordinates.toUnknown(0, start[0]), coordinates.toUnknown(1, start[1]));
  expect(withinBudget(() => method.step(), 1200)).toBe(false);
  method.step();
  for (let step = 0; step < 3; step++) {
    method.moveOn();
    method.size = 0.2;
    method.step();
  }
  return [method.u1, method.v1, method.change(2), ...[0, 1, 2].map((i) => method.changeAt(i, 0.3))];
}

test.each([
  ['two square roots', "x'=x*(1.5-y)\ny'=y*(x-3-y)", [1, 2], false],
  ['one square root', "x'=y-x\ny'=y*(cos(t)-x)", [-1, 2], false],
  ['two logarithms', "x'=x*(1.5-y)\ny'=y*(x-3-y)", [1, 2], true],
  ['a negative start and time', "x'=x*(sin(t)-y)\ny'=x-y^3", [-1, 0.5], true],
  ['a start on an axis', "x'=x*(1-x-y)\ny'=y*(x-1)", [0.5, 0], true],
  ['no populations', "x'=y\ny'=1-x", [2, 1], false],
  ['a ratio near underflow', "x'=x*(-40-y/(x+y))\ny'=y*(x/(x+y)-41)", [1e-300, 2e-300], true],
])(
  'generated stages agree with the general loop, and are charged for: %s',
  async (_, text, start, inLogs) => {
    const generated = await threeSteps(text, start, inLogs, false);
    const general = await threeSteps(text, start, inLogs, true);
    general.forEach((value, i) =>
      expect(Math.abs(generated[i] - value)).toBeLessThan(1e-12 * (1 + Math.abs(value))),
    );
  },
);
