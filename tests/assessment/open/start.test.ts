import { expect, test } from 'vitest';
import { judgeOf, LOGISTIC_PREY, modelFile, ROTOR, SEASONS } from './tasks.ts';

const GOALS = ['survives', 'dies', 'cycles', 'settles'];
const goalsMet = (keys, start) =>
  GOALS.filter((goal) => judgeOf({ kind: 'start', goal, ...keys })(start).verdict === 'right');

/** Whichever species starts with more wins. */
const RIVALS = `x' = x*(1 - x - 2*y)\ny' = y*(1 - y - 2*x)\n@ xlo=0, xhi=2, ylo=0, yhi=2`;

test.each([
  ['a flow that settles', { model: LOGISTIC_PREY }, [2, 1], ['survives', 'settles']],
  ['a flow without enough prey', { model: LOGISTIC_PREY, draw: { k: 0.5 } }, [2, 1], ['dies']],
  ['a flow with a cycle', { model: ROTOR }, [2, 1], ['survives', 'cycles']],
  ['a map that settles', { model: SEASONS }, [0.5, 0.3], ['survives', 'settles']],
  ['a map without enough prey', { model: SEASONS, draw: { c: 1.5 } }, [0.5, 0.3], ['dies']],
  [
    'a map with an invariant circle',
    { model: SEASONS, draw: { c: 3.5 } },
    [0.3, 0.7],
    ['survives', 'cycles'],
  ],
  ['a map whose prey alternate alone', { model: SEASONS, draw: { r: 3.2, c: 1.2 } }, [0.5, 0.3], ['dies']],
  ['a map that runs off', { model: SEASONS }, [0.9, 1.9], []],
  ['pulses', { model: modelFile('birth-pulses') }, [2, 1], ['survives', 'settles']],
  ['pulses with weak predators', { model: modelFile('birth-pulses'), draw: { beta: 0.5 } }, [2, 1], ['dies']],
  ['the equilibrium itself', { model: LOGISTIC_PREY }, [1, 0.5], []],
  ['the equilibrium to three digits', { model: LOGISTIC_PREY, draw: { k: 3 } }, [1, 0.667], []],
  ['the prey’s axis', { model: LOGISTIC_PREY }, [2, 0], []],
  ['all but the predators’ axis', { model: LOGISTIC_PREY }, [1e-200, 1], []],
  ['outside the picture', { model: LOGISTIC_PREY }, [4, 1], []],
  ['outside the allowed part', { model: LOGISTIC_PREY, within: { x: [0, 1], y: [0, 2] } }, [2, 1], []],
  ['beside a separatrix', { model: RIVALS }, [1.001, 1], ['dies']],
  ['on a separatrix but for rounding', { model: RIVALS }, [1 + 1e-9, 1], []],
])('%s', (_, keys, start, goals) => expect(goalsMet(keys, start)).toEqual(goals));

test('the evidence is the orbit from the start to its end', () => {
  const { reply, evidence } = judgeOf({ kind: 'start', model: RIVALS, goal: 'survives' })([1.5, 1]);
  expect(reply).toContain('tends to (1, 0): the predator dies out');
  expect(evidence.points[0]).toEqual([1.5, 1]);
  expect(evidence.points.at(-1)).toEqual([expect.closeTo(1, 3), expect.closeTo(0, 3)]);
});
