import { expect, test } from 'vitest';
import { createCamera } from '../../../src/figures/catalogue/bowl/camera.ts';
import { describeHeight } from '../../../src/figures/catalogue/bowl/describe.ts';
import { shapeOf } from '../../../src/figures/catalogue/bowl/shape.ts';
import { trace } from '../../../src/solver/integrate/trace.ts';
import { always, between } from '../../support/properties.ts';
import { courseSystem } from '../../support/systems.ts';

const bounds = { x: [-2, 2], y: [-1, 1] };
const ENERGY = 'v^2/2 + 1 - cos(u)';
const pendulum = (c = 0) => ({ system: courseSystem('pendulum', { c }), bounds });

test('the bowl is filled from its bottom to where it would spill out of the window', () => {
  expect(shapeOf(pendulum(), ENERGY)).toMatchObject({
    bottom: expect.closeTo(0, 9),
    rim: expect.closeTo(0.5, 3),
  });
  expect(() => shapeOf(pendulum(), '3')).toThrow('the same one everywhere');
  expect(() => shapeOf(pendulum(), ENERGY, -1)).toThrow('below the bottom');
});

test('from any side, a finger on the floor finds its point, and the bowl stands straight above it', () => {
  const shape = shapeOf(pendulum(), ENERGY);
  return always([between(10, 89), between(-45, 45), between(-2, 2), between(-1, 1)], (tilt, turn, x, y) => {
    const point = [x, y];
    const { floor, surface } = createCamera(shape, tilt, turn);
    const [foot, top] = [floor.toShare(point), surface.toShare(point)];
    expect(floor.fromShare(foot)).toEqual(point.map((value) => expect.closeTo(value, 9)));
    expect([top[0], top[1] < foot[1]]).toEqual([foot[0], true]);
  });
});

test.each([
  [0, ENERGY, 'stays at 0.122'],
  [1e-5, ENERGY, 'never rises'],
  [-0.05, ENERGY, 'never falls'],
  [0.1, 'u^2 + 3 v^2', 'both rises and falls'],
])('with friction %f, the status of %s says "%s"', (c, height, words) => {
  const view = pendulum(c);
  const orbit = trace(view.system, [0.5, 0], { duration: 20 });
  expect(describeHeight(view.system, shapeOf(view, height), orbit, 'E')).toContain(words);
});
