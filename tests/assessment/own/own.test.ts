import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { drawVariant } from '../../../src/assessment/exercise/draw.ts';
import { fillText } from '../../../src/assessment/exercise/text.ts';
import { rightAnswer, wrongAnswers } from '../../../src/assessment/marking/answers.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';
import { checkedExercise } from '../../../src/assessment/own/check.ts';
import { OWN_LIMITS, ownSchema } from '../../../src/assessment/own/schema.ts';
import { tryDraws } from '../../../src/assessment/own/try-draws.ts';
import { suggestedWording } from '../../../src/assessment/own/wording.ts';
import { writeYaml } from '../../../src/assessment/own/yaml.ts';
import { readExercises } from '../../../src/build/read-exercises.ts';
import { finish } from '../../../src/solver/numerics/stages.ts';
import { verifyVariant } from '../../support/verify.ts';

// At rest N = d/b and P = r(1 − N/K). The trace is −rN/K, and the determinant dP.
const VOLES = "N' = r*N*(1 - N/K) - N*P\nP' = b*N*P - d*P\npar r=1, K=4, b=0.5, d=1";
// At rest x = d/(1 − d), and a Hopf point lies at K = 1 + 2x.
const ALGAE =
  "x' = x*(1 - x/K) - x*y/(1 + x)\ny' = y*(x/(1 + x) - d)\npar K=3, d=0.4\n@ xlo=0, xhi=6, ylo=0, yhi=4";
// The unit circle round (2, 2), run through at the angular speed w.
const WHEEL =
  "u = x - 2\nv = y - 2\nx' = u*(1 - u^2 - v^2) - w*v\ny' = v*(1 - u^2 - v^2) + w*u\npar w=1\n@ xlo=0, xhi=4, ylo=0, yhi=4";
const RIVALS = "x' = x*(1 - x - a*y)\ny' = y*(1 - y - 2*x)\npar a=2\n@ xlo=0, xhi=1.2, ylo=0, yhi=1.2";
// The fixed point (1 − 1/r, 1) flips at r = 3, if c is small.
const MOTHS = 'x(t+1) = r*x*(1 - x)\ny(t+1) = c*y + 1 - c\npar r=2, c=0.5\n@ xlo=0.1, xhi=1, ylo=0, yhi=2';

const range = (name, from, to, step) => ({ name, from, to, step });

function written(model, ranges, ask) {
  const { unfit, ...found } = finish(tryDraws({ model, ranges, ask }));
  const own = {
    id: 'own-a',
    revision: 1,
    title: 'Mine',
    ...suggestedWording(ask),
    model,
    ranges,
    ask,
    ...found,
  };
  return { own, unfit };
}

const kindIndex = ({ d }) => ((d / 2) ** 2 > 4 * d * (1 - d / 2) ? 0 : 1);

describe.each([
  [
    'an equilibrium',
    VOLES,
    range('d', 0.5, 1.5, 0.5),
    { kind: 'equilibrium' },
    ({ d }) => `(${2 * d}, ${1 - d / 2})`,
  ],
  ['its kind', VOLES, range('d', 1.5, 1.9, 0.2), { kind: 'kind' }, kindIndex],
  [
    'a Hopf point',
    ALGAE,
    range('d', 0.3, 0.5, 0.2),
    { kind: 'threshold', name: 'K', range: [1.2, 5], find: 'hopf' },
    ({ d }) => `${(1 + d) / (1 - d)}`,
  ],
  [
    'an invasion',
    VOLES,
    range('d', 1, 1.5, 0.5),
    { kind: 'threshold', name: 'K', range: [1, 5], find: 'transcritical' },
    ({ d }) => `${2 * d}`,
  ],
  [
    'a flip',
    MOTHS,
    range('c', 0.2, 0.4, 0.2),
    { kind: 'threshold', name: 'r', range: [2, 3.3], find: 'flip' },
    () => '3',
  ],
  ['a period', WHEEL, range('w', 1, 2, 1), { kind: 'period' }, ({ w }) => `2 pi/${w}`],
  [
    'a region',
    ALGAE,
    range('d', 0.3, 0.4, 0.1),
    { kind: 'region' },
    () => [
      [0, 0],
      [20, 0],
      [0, 20],
    ],
  ],
  ['a Dulac function', VOLES, range('d', 1, 1.5, 0.5), { kind: 'dulac' }, () => '3/(N P)'],
  [
    'parameters',
    ALGAE,
    range('d', 0.3, 0.5, 0.2),
    { kind: 'parameters', name: 'K', range: [1.2, 5], goal: 'stable' },
    ({ d }) => ({ K: (1 + d) / (1 - d) - 0.1 }),
  ],
  ['a start', RIVALS, range('a', 2, 3, 1), { kind: 'start', goal: 'dies' }, () => [1, 0.1]],
  [
    'a number',
    VOLES,
    range('d', 1, 3, 1),
    { kind: 'number', formula: 'ln(2)/d' },
    ({ d }) => `${Math.LN2 / d}`,
  ],
  [
    'a formula',
    VOLES,
    range('K', 2, 4, 1),
    { kind: 'formula', formula: 'r*(1 - N/K)', name: 'N', range: [0, 2] },
    ({ K }) => `(${K} - N)/${K}`,
  ],
])('a teacher asks for %s', (_, model, varied, ask, byHand) => {
  test('and gets an exercise that marks the answer derived by hand, and that the build reads', () => {
    const { own, unfit } = written(model, [varied], ask);
    expect(unfit).toEqual([]);
    const exercise = checkedExercise(v.parse(ownSchema, JSON.parse(JSON.stringify(own))));
    const [built] = readExercises({ 'mine.yaml': writeYaml(own) });
    const variants = new Map();
    for (let seed = 0; seed < 30; seed++) {
      const variant = drawVariant(exercise, seed);
      expect(drawVariant(built.exercise, seed).values).toEqual(variant.values);
      variants.set(variant.set[varied.name], variant);
    }
    expect(variants.size).toBe(own.versions.length);
    for (const variant of variants.values()) {
      const verdictOf = (answer) => markAnswer(variant, answer, { evidence: false }).verdict;
      expect([byHand(variant.set), rightAnswer(variant)].map(verdictOf)).toEqual(['right', 'right']);
      expect(new Set(wrongAnswers(variant).map(verdictOf))).toEqual(new Set(['wrong']));
    }
    for (const check of built.verify) verifyVariant(drawVariant(built.exercise, 0), check);
  }, 60_000);
});

test('draws with no answer or several are shown, and no student gets them', () => {
  // With both species, x² − 4x + c = 0.
  const model = "x' = x*(4*x - x^2 - y)\ny' = y*(c - y)\npar c=1\n@ xlo=0, xhi=5, ylo=0, yhi=6";
  const { own, unfit } = written(model, [range('c', 3, 5, 2)], { kind: 'equilibrium' });
  expect(own.versions).toEqual([]);
  expect(Object.fromEntries(unfit.map(({ drawn, reason }) => [drawn, reason]))).toEqual({
    3: 'Several answers: (1, 3) and (3, 3).',
    5: 'No answer: no equilibrium with both species was found.',
  });
  const pole = written(VOLES, [range('d', 1, 3, 1)], { kind: 'number', formula: '1/(d - 2)' });
  expect(pole.own.versions.flat().sort()).toEqual([1, 3]);
});

test('wide ranges give a sample of different draws, the same each time', () => {
  const sample = () =>
    written(VOLES, [range('d', 1, 1e9, 1), range('r', 1, 2, 0.1)], { kind: 'number', formula: 'd' }).own
      .versions;
  expect(new Set(sample().map(String)).size).toBe(OWN_LIMITS.versions);
  expect(sample()).toEqual(sample());
});

test('the parameter of a threshold stays a letter', () => {
  const { own } = written(VOLES, [], { kind: 'threshold', name: 'K', range: [1, 5], find: 'transcritical' });
  const exercise = checkedExercise(own);
  expect(fillText(exercise.question, drawVariant(exercise, 0))).toMatch(/\$\$.*K.*\$\$/s);
});

test.each([
  [{ question: '$\\def\\a#1{#1#1}\\a x$' }, '\\def cannot be used'],
  [{ hint: '$$\\begin{alignedat}{99999999}x\\end{alignedat}$$' }, 'alignedat cannot be used'],
  [{ question: '{{d}}'.repeat(41) }, 'may have 40 numbers'],
  [{ solution: '{{1/(d - 2)}}' }, 'no finite value'],
  [{ question: 'It costs $5.' }, 'not closed'],
  [{ title: ' ' }, 'title'],
  [{ versions: [[1], []] }, 'lacks some'],
  [{ ask: { kind: 'equilibrium' } }, 'answer1'],
  [{ ranges: [range('q', 1, 2, 1)] }, 'no parameter “q”'],
  [{ model: "x' = d*x\npar d=1" }, 'two variables'],
])('%j is refused', (change, reason) => {
  const { own } = written(VOLES, [range('d', 1, 3, 1)], { kind: 'number', formula: 'd' });
  expect(() => checkedExercise({ ...own, ...change })).toThrow(reason);
});
