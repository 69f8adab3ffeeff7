import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluatePoint } from '../../../src/assessment/exercise/formulas.ts';
import { parseText } from '../../../src/assessment/exercise/markup.ts';
import { rightAnswer } from '../../../src/assessment/marking/answers.ts';
import { SLIPS } from '../../../src/assessment/marking/diagnose.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';
import { evaluate } from '../../../src/solver/expression/compile.ts';
import { locatorOf } from '../../../src/solver/criteria/polygon.ts';
import { released, releasedWith } from '../../support/released.ts';
import { variantWith } from '../../support/variants.ts';

const unaided = (variant) => ({ ...variant, exercise: { ...variant.exercise, mistakes: [] } });
const replyTo = (variant, answer) => markAnswer(unaided(variant), answer, { evidence: false }).reply;

const TYPED = readdirSync('content/revisions')
  .filter((name) => name.endsWith('.1.json'))
  .map((name) => name.replace('.1.json', ''))
  .filter((id) => ['number', 'point', 'formula'].includes(released(id).exercise.kind));

test.each(TYPED)('%s is diagnosed with no help from its author', (id) => {
  for (const seed of [1, 2, 3]) {
    const variant = released(id, seed);
    const right = rightAnswer(variant);
    if (variant.exercise.kind === 'point') {
      const [x, y] = evaluatePoint(variant.exercise.answer, variant.values);
      if (x !== y) expect(replyTo(variant, `${y}, ${x}`)).toBe(SLIPS.swapped);
      expect(replyTo(variant, `${x}, ${y + 17.3}`)).toBe('Your $x$ is right. Look again at $y$.');
      expect(replyTo(variant, `${-x}, ${y}`)).toBe(`Your $y$ is right. Look again at $x$. ${SLIPS.sign}`);
      expect(replyTo(variant, `${3 * x}, ${3 * y}`)).toBe(SLIPS.ratio);
    } else {
      expect(replyTo(variant, `-(${right})`)).toBe(SLIPS.sign);
      expect(replyTo(variant, `1000(${right})`)).toBe(SLIPS.factor);
      if (Math.abs(right) !== 1) expect(replyTo(variant, `1/(${right})`)).toBe(SLIPS.reciprocal);
    }
  }
});

test('terms that are lost or turned in a number', () => {
  const scaling = releasedWith('sparse-prey-scaling', ({ a, k, h }) => a * k < 3 * h);
  const { a, k, beta } = scaling.values;
  expect(replyTo(scaling, `${a * k}/${beta}`)).toBe(SLIPS.missingTerm);
  const hidden = variantWith({
    draw: { a: [7], b: [3], sum: 'a^2 + b' },
    question: '{{a}}, {{b}}',
    answer: 'sum',
  });
  expect(['49', '46', '52*7', '26', '0', '51'].map((typed) => replyTo(hidden, typed))).toEqual([
    ...[SLIPS.missingTerm, SLIPS.signOfTerm, SLIPS.factor, SLIPS.factor],
    ...['That is not the value.', 'That is not the value.'],
  ]);
  const coefficient = released('leslie-refuge-coefficient');
  expect(replyTo(coefficient, `2(${rightAnswer(coefficient)})`)).toBe(SLIPS.factor);
});

test('slips in sparse-prey-divergence', () => {
  const variant = released('sparse-prey-divergence');
  const [a, b] = [variant.values.a2, variant.values.a0 - 2];
  const slips = {
    missingTerm: [`(x - 1 + ${b}y)/x^2`, `-${a} + (x + ${b}y)/x^2`, `-${a} + 1/x - 1/x^2`],
    signOfTerm: [`${a} + (x - 1 + ${b}y)/x^2`, `-${a} + (x + 1 + ${b}y)/x^2`],
    extraTerm: [`-${a} + (x - 1 + ${b}y)/x^2 + y^2`],
    coefficient: [`-${a} + (x - 1 + ${b + 1}y)/x^2`],
    constant: [`-${a + 1} + (x - 1 + ${b}y)/x^2`],
    lostFactor: [`-${a} + x - 1 + ${b}y`],
    factor: [`-0.37(-${a} + (x - 1 + ${b}y)/x^2)`],
  };
  for (const [slip, answers] of Object.entries(slips))
    for (const answer of answers) expect(replyTo(variant, answer), answer).toBe(SLIPS[slip]);
  for (const answer of ['0', 'x y', 'sqrt(-x)']) expect(replyTo(variant, answer)).toContain('other values');
});

test('the author’s reply comes first', () => {
  const variant = variantWith({ answer: 4, mistakes: [{ answer: -4, reply: 'It grows.' }] });
  expect(markAnswer(variant, '-4').reply).toBe('It grows.');
});

describe('pictures', () => {
  test('the field at the student’s point, or where a map takes it', () => {
    const flow = released('phase-plane-equilibrium');
    const { a, b, prey } = flow.values;
    const { picture } = markAnswer(flow, `${prey}, 10`);
    expect(picture).toMatchObject({ kind: 'arrow', at: [prey, 10], change: [prey * (a - 10 * b), 0] });
    expect(markAnswer(flow, '0, 0').picture.change).toEqual([0, 0]);

    const map = released('birth-pulses-fixed-point');
    const [across, up] = markAnswer(map, '60, 0').picture.change;
    expect([60 + across, up]).toEqual([expect.closeTo(60 / map.values.p + map.values.b), 0]);
  });

  test('every question for an equilibrium has one, and no other point', () => {
    const points = TYPED.filter((id) => released(id).exercise.kind === 'point');
    for (const seed of [1, 2, 3, 4, 5])
      expect(points.filter((id) => !markAnswer(released(id, seed), '0.123, 0.456').picture)).toEqual([
        'birth-pulses-census',
        'phase-plane-arrow',
        'phase-plane-euler-step',
      ]);
  });

  test('a curve tells on which side the right one lies, and nothing else about it', () => {
    const pictureFor = (answer) =>
      markAnswer(variantWith({ kind: 'formula', answer, variables: { x: [0, 5] } }), 'x').picture;
    expect(pictureFor('2').stations.map(({ side }) => side)).toEqual([1, 1, -1, -1, -1]);
    expect(pictureFor('100(2.2 - x)')).toEqual(pictureFor('2'));
  });

  test('a right or a close answer has none, and none is made for a score', () => {
    const variant = released('phase-plane-fishing');
    const right = rightAnswer(variant);
    for (const typed of [right, `1.001(${right})`])
      expect(markAnswer(variant, typed).picture).toBeUndefined();
    expect(markAnswer(variant, 'q', { evidence: false }).picture).toBeUndefined();
  });

  test('sparse-prey-dulac shows the divergence and its signs', () => {
    const variant = released('sparse-prey-dulac');
    const { a0, a2 } = variant.values;
    const { formula, regions } = markAnswer(variant, '1/(x^2 y)').picture;
    for (const [x, y] of [
      [0.5, 4],
      [6, 0.5],
      [2, 0.3],
    ]) {
      const divergence = -a2 / y + (a0 - 1) / x ** 2;
      expect(evaluate(formula, { x, y })).toBeCloseTo(divergence, 10);
      const holds = (rings) => rings.some((ring) => locatorOf(ring)([x, y]) === 'inside');
      expect([holds(regions.positive), holds(regions.negative)]).toEqual([divergence > 0, divergence < 0]);
    }
  });
});

describe('goals', () => {
  test('birth-pulses-hatchery says which of its two conditions is met', () => {
    const variant = released('birth-pulses-hatchery');
    const { p, batch } = variant.values;
    const replyFor = (b) => markAnswer(variant, { tau: Math.log(p), b }).reply;
    expect(replyFor(0.8 * batch)).toMatch(/\$x\$ is at most \S+, as asked.*\$y\$ is too low/);
    expect(replyFor(2.5)).toMatch(/\$y\$ is at least \S+, as asked.*\$x\$ is too high/);
    expect(parseText(replyFor(2.5))).toHaveLength(1);
  });

  test('sparse-prey-stocking does not say that its question asks for an unstable equilibrium', () => {
    const { verdict, reply } = markAnswer(released('sparse-prey-stocking'), { a1: 19 });
    expect(verdict).toBe('wrong');
    expect(reply).toContain('no limit cycle');
    expect(reply).not.toMatch(/asks|unstable/);
  });
});
