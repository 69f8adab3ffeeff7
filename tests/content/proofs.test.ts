import { expect, test } from 'vitest';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { judgeOpenTask } from '../../src/assessment/open/judge.ts';
import { allExercises } from '../../src/build/exercises.ts';
import { keptRevisions } from '../../src/build/revisions.ts';
import { isProvable, replyToExample, saysProved } from '../support/provable.ts';

const SEEDS = Array.from({ length: 30 }, (_, seed) => seed);
const named = (exercises, name) => exercises.find(({ id }) => id === name);

test.each(allExercises().filter(isProvable))('the example of $id is proved', (exercise) => {
  expect(SEEDS.map((seed) => replyToExample(exercise, seed)).filter((reply) => !saysProved(reply))).toEqual(
    [],
  );
});

test.each([
  ['y^3/x^2*(1+exp(-1000((x-3)^2+(y-2)^2)))', ([x, y]) => Math.hypot(x - 3, y - 2) < 0.15],
  // The divergence has the sign of −3x² + 4x − 4 + 10⁻⁹y, to nine digits.
  ['y^2.999999999/x^2', ([x, y]) => 1e-9 * y > 3 * x * x - 4 * x + 4],
])('%s is wrong for sparse prey, at a point that the reply names', (text, showsIt) => {
  const exercise = { ...named(allExercises(), 'sparse-prey-dulac'), draw: { a0: 5, a1: 6, a2: 3 } };
  const { verdict, reply, evidence } = judgeOpenTask(drawVariant(exercise, 0), text);
  expect(verdict).toBe('wrong');
  expect(reply).not.toContain('evidence');
  expect(showsIt(evidence.positive.point)).toBe(true);
});

test('each revision of the ratio-dependent task is marked on the domain that its question names', () => {
  const first = keptRevisions().filter(({ revision }) => revision === 1);
  const { draw, require } = named(first, 'ratio-dependent-dulac');
  const replies = (exercises) => {
    const exercise = { ...named(exercises, 'ratio-dependent-dulac'), draw, require };
    return SEEDS.slice(0, 8)
      .map((seed) => judgeOpenTask(drawVariant(exercise, seed), 'y^6/x^1.8').reply)
      .join();
  };
  expect(replies(first)).not.toContain('beyond the picture');
  expect(named(allExercises(), 'ratio-dependent-dulac').question).toContain('all $x > 0$ and $y > 0$');
  expect(replies(allExercises())).toContain('beyond the picture');
});
