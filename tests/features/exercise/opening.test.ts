import { expect, test } from 'vitest';
import { drawVariant } from '../../../src/assessment/exercise/draw.ts';
import { evaluatePoint } from '../../../src/assessment/exercise/formulas.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';
import { planeOf } from '../../../src/assessment/open/plane.ts';
import { allExercises } from '../../../src/build/exercises.ts';
import { toUnitSquare } from '../../../src/solver/numerics/geometry.ts';
import { openingAnswer } from '../../../src/features/exercise/open/opening.ts';
import { rectangleAbout } from '../../../src/features/exercise/open/rectangle.ts';

const REGIONS = allExercises().filter(({ kind, encloses }) => kind === 'region' && encloses);

test.each(REGIONS)('$id opens on a rectangle that is clear of its point, and leaks', (exercise) => {
  for (let seed = 0; seed < 20; seed++) {
    const variant = drawVariant(exercise, seed);
    const corners = openingAnswer(variant);
    const [low, point, high] = [corners[0], evaluatePoint(exercise.encloses, variant.values), corners[2]].map(
      (place) => toUnitSquare(planeOf(variant).window, place),
    );
    for (const axis of [0, 1]) {
      const shares = [0, low[axis], point[axis], high[axis], 1];
      for (const index of [1, 2, 3, 4]) expect(shares[index] - shares[index - 1]).toBeGreaterThan(0.005);
    }
    expect(markAnswer(variant, corners)).toMatchObject({ verdict: 'wrong', evidence: { kind: 'leak' } });
  }
});

test('a rectangle has round corners, and an edge on the axis only if its point is there', () => {
  expect(rectangleAbout([1 / 3, 0], { x: [0, 10], y: [0, 5] })).toEqual([
    [0.2, 0],
    [2, 0],
    [2, 1],
    [0.2, 1],
  ]);
});
