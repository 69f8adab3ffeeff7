import { expect, test } from 'vitest';
import { mapOf } from '../../../src/solver/discrete/map.ts';
import { toText } from '../../../src/solver/expression/text.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { writeModel } from '../../../src/solver/model/write.ts';
import { always } from '../../support/properties.ts';
import { courseSystem } from '../../support/systems.ts';
import { anyTree, values } from '../expression/arbitraries.ts';

test('a saved formula reads back to the same value', async () => {
  await always(
    [anyTree, values],
    (tree, { x, y, ...parameters }) => {
      const system = loadSystem(`x'=${toText(tree)}\ny'=1\npar a0=1, beta=1, e=1`, parameters);
      const valueIn = ({ scalar, model }) => scalar(model.equations[0])(x, y) + 0;
      expect(valueIn(loadSystem(writeModel(system)))).toBe(valueIn(system));
    },
    400,
  );
});

test('keeps the events, and takes the present parameters, start, window and duration', () => {
  const system = courseSystem('birth-pulses', { b: 1e-7 });
  const view = { start: [-1, 2e21], bounds: { x: [-2, 1], y: [0, 3e21] }, duration: 7 };
  const saved = loadSystem(writeModel(system, view));
  const { model } = saved;
  expect(model).toEqual({ ...system.model, ...view, parameters: system.parameters, events: model.events });
  expect(mapOf(saved).period).toBeCloseTo(1, 12);
  const [before, after] = [system, saved].map((each) => mapOf(each).apply([2, 1]));
  for (const axis of [0, 1]) expect(after[axis]).toBeCloseTo(before[axis], 11);
});

test('renames what XPPAUT would refuse or confuse, and says so', () => {
  const saved = writeModel(
    loadSystem("β'=k-K*β\ny'=T*carrying_capacity\npar k=1, K=2, T=3, carrying_capacity=4"),
  );
  expect(saved).toContain('# K_v2 stands for K');
  const { model } = loadSystem(saved);
  expect(model.variables).toEqual(['beta', 'y']);
  expect(model.parameters).toEqual({ k: 1, K_v2: 2, T_v2: 3, carrying_: 4 });
});
