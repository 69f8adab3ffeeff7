import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { answerAsText, rightAnswer, wrongAnswers } from '../../src/assessment/marking/answers.ts';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { isOpenTask } from '../../src/assessment/exercise/exercise.ts';
import { markAnswer } from '../../src/assessment/marking/mark.ts';
import { parseText } from '../../src/assessment/exercise/markup.ts';
import { fillText } from '../../src/assessment/exercise/text.ts';
import { textsOf } from '../../src/build/check-exercise.ts';
import { readExercises } from '../../src/build/read-exercises.ts';
import { isSlow, verifyVariant } from '../support/verify.ts';

const SEEDS = 200;
const SLOW_SEEDS = 20;

/** The lessons that come with the course promise more than the guide asks of a new one. */
const LEAST_EXERCISES = {
  'phase-plane': 6,
  'sparse-prey': 10,
  'ratio-dependent': 10,
  'birth-pulses': 10,
  'group-defence': 10,
  'leslie-refuge': 10,
};

/** The variants of the first seeds, without repeats. */
function variantsOf(exercise, count) {
  const variants = Array.from({ length: count }, (_, seed) => drawVariant(exercise, seed));
  const keyOf = ({ values, order }) => JSON.stringify([values, exercise.kind === 'order' && order]);
  return [...new Map(variants.map((variant) => [keyOf(variant), variant])).values()];
}

function forEachVariant(exercise, count, check) {
  for (const variant of variantsOf(exercise, count)) {
    try {
      check(variant);
    } catch (error) {
      error.message = `Seed ${variant.seed}, ${JSON.stringify(variant.values)}: ${error.message}`;
      throw error;
    }
  }
}

function expectVerdict(variant, answer, verdict) {
  const mark = markAnswer(variant, answer, { evidence: false });
  expect(mark.verdict, `${answerAsText(variant, answer)} gets “${mark.reply}”`).toBe(verdict);
  parseText(mark.reply);
}

describe.each(Object.entries(LEAST_EXERCISES))('%s', (slug, least) => {
  const written = parse(readFileSync(`content/exercises/${slug}.yaml`, 'utf8'));
  const lesson = readFileSync(`content/lessons/${slug}.mdx`, 'utf8');

  test('has enough exercises, open tasks among them', () => {
    expect(written.length).toBeGreaterThanOrEqual(least);
    expect(written.filter(isOpenTask).length).toBeGreaterThanOrEqual(2);
  });

  test('places each exercise once', () => {
    const placed = [...lesson.matchAll(/<Exercise\s+id="([^"]*)"/g)].map(([, id]) => id);
    expect(placed.sort()).toEqual(written.map(({ id }) => id).sort());
  });

  test('has a teaching note', () => expect(existsSync(`content/teaching/${slug}.mdx`)).toBe(true));
});

describe.each(readdirSync('content/exercises').filter((file) => /\.ya?ml$/.test(file)))('%s', (file) => {
  const path = `content/exercises/${file}`;
  let entries;
  try {
    entries = readExercises({ [path]: readFileSync(path, 'utf8') });
  } catch (error) {
    test('has a sound file of exercises', () => Promise.reject(error));
    return;
  }

  for (const { exercise, verify } of entries) {
    test(`${exercise.id} takes its right answer and refuses the wrong ones`, () => {
      forEachVariant(exercise, SEEDS, (variant) => {
        for (const [, text] of textsOf(exercise)) parseText(fillText(text, variant));
      });
      forEachVariant(exercise, isOpenTask(exercise) ? SLOW_SEEDS : SEEDS, (variant) => {
        expectVerdict(variant, rightAnswer(variant), 'right');
        const wrong = wrongAnswers(variant);
        expect(wrong.length, 'mistakes that differ from the answer').toBeGreaterThan(0);
        for (const answer of wrong) expectVerdict(variant, answer, 'wrong');
      });
    });

    const dependsOnDraw = exercise.choices?.some(({ right }) => typeof right === 'string');
    if (dependsOnDraw) {
      test(`${exercise.id} has more than one answer over its draws`, () => {
        expect(new Set(variantsOf(exercise, SEEDS).map(rightAnswer)).size).toBeGreaterThan(1);
      });
    }
    if (!('answer' in exercise) && !dependsOnDraw && verify.length === 0) continue;
    test(`${exercise.id} agrees with the solver`, () => {
      expect(verify.length, 'entries under verify').toBeGreaterThan(0);
      for (const check of verify)
        forEachVariant(exercise, isSlow(check) ? SLOW_SEEDS : SEEDS, (variant) =>
          verifyVariant(variant, check),
        );
    });
  }
});
