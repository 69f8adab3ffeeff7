import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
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
const PINNED_SEEDS = [0, 1, 2, 'a student'];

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

function pinned(exercise) {
  const lines = PINNED_SEEDS.map((seed) => {
    const variant = drawVariant(exercise, seed);
    const values = Object.entries(variant.values).map(
      ([name, value]) => `${name}=${Number(value.toPrecision(10))}`,
    );
    const order = variant.order.length > 0 ? [`order=${variant.order}`] : [];
    return `  ${seed}: ${[...values, ...order].join(' ')} → ${answerAsText(variant, rightAnswer(variant))}\n`;
  });
  return `${exercise.id}, revision ${exercise.revision}\n${lines.join('')}`;
}

describe.each(readdirSync('content/lessons').map((file) => file.replace('.mdx', '')))('%s', (slug) => {
  const path = `content/exercises/${slug}.yaml`;
  let entries;
  try {
    entries = readExercises({ [path]: readFileSync(path, 'utf8') });
  } catch (error) {
    test('has a sound file of exercises', () => Promise.reject(error));
    return;
  }
  const exercises = entries.map(({ exercise }) => exercise);
  const lesson = readFileSync(`content/lessons/${slug}.mdx`, 'utf8');

  test('has enough exercises, open tasks among them', () => {
    expect(exercises.length).toBeGreaterThanOrEqual(/^order: 0$/m.test(lesson) ? 6 : 10);
    expect(exercises.filter(isOpenTask).length).toBeGreaterThanOrEqual(2);
  });

  test('places each exercise once', () => {
    const placed = [...lesson.matchAll(/<Exercise\s+id="([^"]*)"/g)].map(([, id]) => id);
    expect(placed.sort()).toEqual(exercises.map(({ id }) => id).sort());
  });

  test('draws what it drew before; if a change is meant, raise the revision', async () => {
    await expect(exercises.map(pinned).join('\n')).toMatchFileSnapshot(`../fixtures/exercises/${slug}.txt`);
  });

  for (const { exercise, verify } of entries) {
    test(`${exercise.id} takes its right answer and refuses the wrong ones`, () => {
      forEachVariant(exercise, SEEDS, (variant) => {
        for (const text of textsOf(exercise)) parseText(fillText(text, variant));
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
