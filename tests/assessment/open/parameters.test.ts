import { expect, test } from 'vitest';
import { judgeOf, LOGISTIC_PREY, modelFile, ROTOR, SEASONS } from './tasks.ts';

const task = (model, free, goal) => judgeOf({ kind: 'parameters', model, free, goal });
const wrongFor = (words) => ({ verdict: 'wrong', reply: expect.stringContaining(words) });
const cycle = task(ROTOR, { mu: [-1, 2] }, { cycles: 1 });

test('a cycle is found, and is the evidence', () => {
  const { verdict, evidence } = cycle({ mu: 0.25 });
  expect(verdict).toBe('right');
  expect(evidence.cycles).toHaveLength(1);
  for (const point of evidence.cycles[0].points) expect(Math.hypot(...point)).toBeCloseTo(0.5, 6);
  expect(cycle({ mu: -0.25 })).toMatchObject(wrongFor('a stable focus'));
});

test('the range binds, and only the free parameters can be set', () => {
  expect(cycle({ mu: 2.001 })).toMatchObject(wrongFor('between −1 and 2'));
  expect(task(SEASONS, { c: [1, 9] }, { stable: true })({ c: 2.5, r: 0.1 }).verdict).toBe('right');
});

test.each([0, 1e-12, -1e-12])('the Hopf point, missed by %d, meets no goal', (mu) => {
  for (const goal of [{ cycles: 0 }, { cycles: 1 }, { stable: true }, { stable: false }])
    expect(task(ROTOR, { mu: [-1, 1] }, goal)({ mu })).toMatchObject(wrongFor('border'));
});

test('a stable state without predators is not the equilibrium that is asked for', () => {
  const judge = task(LOGISTIC_PREY, { k: [0.1, 9] }, { stable: true });
  expect(judge({ k: 0.5 })).toMatchObject(wrongFor('no equilibrium with both species'));
  expect(judge({ k: 1.5 }).verdict).toBe('right');
});

test('an equilibrium outside the picture still counts', () => {
  const model = LOGISTIC_PREY.replace('xhi=3', 'xhi=0.4');
  expect(task(model, { k: [0.1, 9] }, { stable: true })({ k: 2 }).verdict).toBe('right');
});

test('the third Jury condition fails where r(1 − 2/c) passes 1', () => {
  const judge = task(SEASONS, { c: [1, 9] }, { fails: 3 });
  expect(judge({ c: 3.34 }).verdict).toBe('right');
  expect(judge({ c: 3.33 })).toMatchObject(wrongFor('third Jury condition holds'));
  expect(judge({ c: 10 / 3 })).toMatchObject(wrongFor('border'));
  expect(task(SEASONS, { c: [1, 9] }, { fails: 2 })({ c: 3.34 }).verdict).toBe('wrong');
});

test('a pulsed model is judged as its map is', () => {
  for (const beta of [0.5, 2, 3]) {
    const [pulsed, map] = ['birth-pulses', 'birth-pulses-map'].map((name) =>
      task(modelFile(name), { beta: [0, 5] }, { stable: true })({ beta }),
    );
    expect(pulsed).toEqual(map);
    expect(map.verdict).toBe(beta > 1 ? 'right' : 'wrong');
  }
});

test('a condition is asked in addition to the portrait', () => {
  const judge = task(ROTOR, { mu: [-2, 2] }, { cycles: 1, holds: 'mu^2 > 1' });
  expect([1.5, 0.5, -1.5].map((mu) => judge({ mu }).verdict)).toEqual(['right', 'wrong', 'wrong']);
});
