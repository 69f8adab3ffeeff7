import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { answerAsText, rightAnswer, wrongAnswers } from '../../src/assessment/marking/answers.ts';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { isOpenTask } from '../../src/assessment/exercise/exercise.ts';
import { markAnswer } from '../../src/assessment/marking/mark.ts';
import { parseText } from '../../src/assessment/exercise/markup.ts';
import { fieldsOf, isAsked, stagedVariant, stageVariant } from '../../src/assessment/exercise/stages.ts';
import { stagesOf } from '../../src/build/check-stages.ts';
import { fillText } from '../../src/assessment/exercise/text.ts';
import { textsOf } from '../../src/build/check-exercise.ts';
import { readExercises } from '../../src/build/read-exercises.ts';
import { findSharedAnswer } from '../support/shared-answer.ts';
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

function expectTexts(variant) {
  for (const [, text] of textsOf(variant.exercise)) parseText(fillText(text, variant));
}

/** Returns the wrong answers that it tried. */
function expectMarks(variant) {
  expectVerdict(variant, rightAnswer(variant), 'right');
  const wrong = wrongAnswers(variant);
  for (const answer of wrong) expectVerdict(variant, answer, 'wrong');
  return wrong;
}

const dependsOnDraw = ({ choices }) => choices?.some(({ right }) => typeof right === 'string');

/** `asked` is the exercise or one of its stages, and `partOf` makes its variant from the exercise's. */
function testAgainstSolver(name, exercise, asked, checks, partOf) {
  if (!('answer' in asked) && !dependsOnDraw(asked) && checks.length === 0) return;
  test(`${name} agrees with the solver`, () => {
    expect(checks.length, 'entries under verify').toBeGreaterThan(0);
    for (const check of checks)
      forEachVariant(exercise, isSlow(check) ? SLOW_SEEDS : SEEDS, (variant) =>
        verifyVariant(partOf(variant), check),
      );
  });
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

  for (const { exercise, verify, verifyStages } of entries) {
    test(`${exercise.id} takes its right answer and refuses the wrong ones`, () => {
      forEachVariant(exercise, SEEDS, expectTexts);
      forEachVariant(exercise, isOpenTask(exercise) ? SLOW_SEEDS : SEEDS, (variant) => {
        const wrong = expectMarks(variant);
        if (exercise.kind !== 'stages')
          expect(wrong.length, 'mistakes that differ from the answer').toBeGreaterThan(0);
      });
    });
    test(`${exercise.id} has no answer that is right in most draws, unless it says why`, () => {
      const shared = findSharedAnswer(exercise);
      if (exercise.sameAnswer) expect(shared, 'Its answers differ, so remove “sameAnswer”').toBeDefined();
      else expect(shared, `In more than half of the draws, ${shared} is right`).toBeUndefined();
    });
    testAgainstSolver(exercise.id, exercise, exercise, verify, (variant) => variant);

    for (const [index, stage] of stagesOf(exercise)[1].entries()) {
      if (!isAsked(stage)) continue;
      const name = `${exercise.id}, stage ${index + 1},`;
      test(`${name} takes its right answer and refuses the wrong ones`, () =>
        forEachVariant(exercise, SEEDS, (variant) => {
          for (const field of fieldsOf(stagedVariant(variant), index)) {
            expectTexts(field);
            expectMarks(field);
          }
        }));
      testAgainstSolver(name, exercise, stage, verifyStages[index], (variant) =>
        stageVariant(stagedVariant(variant), index),
      );
    }
  }
});
