import { expect, test } from 'vitest';
import { tryDraws } from '../../../src/assessment/own/try-draws.ts';
import { suggestedWording } from '../../../src/assessment/own/wording.ts';
import { compose } from '../../../src/features/own/compose.ts';
import { formOf, rangeAbout, readForm } from '../../../src/features/own/form.ts';
import { finish } from '../../../src/solver/numerics/stages.ts';

const model = "x' = x*(1 - y)\ny' = y*(x - d)\npar d=1";
const form = { ...formOf(), model, ranges: { d: { from: '0,5', to: '3/2', step: ' .5' } } };

function partsOf(typed) {
  const { problem } = readForm(typed);
  return {
    id: 'own-a',
    title: 'Mine',
    ...suggestedWording(problem.ask),
    ...problem,
    ...finish(tryDraws(problem)),
  };
}

test('numbers may be typed with a comma or as a fraction', () =>
  expect(readForm(form).problem.ranges).toEqual([{ name: 'd', from: 0.5, to: 1.5, step: 0.5 }]));

test.each([
  [{ model: "x' = x*(1 -\ny' = y" }, 'model', 'Line'],
  [{ model: `${model}\n#${'a'.repeat(2000)}` }, 'model', '2000 characters'],
  [{ ranges: { d: { from: '2', to: '1', step: '1' } } }, 'ranges', 'lower number'],
  [{ ranges: { d: { from: '1', to: '2', step: '0' } } }, 'ranges', 'step of d'],
  [{ ranges: { d: { from: '', to: '2', step: '1' } } }, 'ranges', 'lowest d'],
  [{ kind: 'number', formula: 'q + 1' }, 'ask', 'q'],
  [{ kind: 'threshold' }, 'ask', 'Choose'],
])('a fault is named beside its field: %#', (change, part, words) => {
  const { fault, problem } = readForm({ ...form, ...change });
  expect([problem, fault.keys[0], fault.message]).toEqual([undefined, part, expect.stringContaining(words)]);
});

test.each([0.003, 0.4, 1, 7, 250, -2])('the range first offered round %d keeps its sign', (value) => {
  const { from, to } = rangeAbout(value);
  expect([from < value, to > value, from * to > 0]).toEqual([true, true, true]);
});

test('new wording keeps the revision, and new numbers raise it', () => {
  const { own } = compose(partsOf(form));
  expect(compose({ ...partsOf(formOf(own)), question: 'Solve {{equations}}' }, own).own.revision).toBe(1);
  expect(compose(partsOf({ ...form, ranges: { d: rangeAbout(1) } }), own).own.revision).toBe(2);
});

test('a question must show the numbers that vary', () =>
  expect(compose({ ...partsOf(form), question: 'Solve it.' }).fault.keys).toEqual(['question']));
