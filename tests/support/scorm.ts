import { rightAnswer } from '../../src/assessment/marking/answers.ts';
import { LIMITS } from '../../src/assessment/homework/assignment.ts';
import { variantFor } from '../../src/assessment/homework/student.ts';
import { MAX_ANSWER_LENGTH } from '../../src/assessment/exercise/read-answer.ts';
import { randomFrom } from '../../src/shared/random.ts';
import { NO_WORK } from '../../src/assessment/exercise/work.ts';

export const STUDENT = '00123';

/** An assignment of these exercises, one point each, as a package holds it. */
export function contentsOf(exercises, settings = {}) {
  const items = exercises.map(({ id, revision }) => ({ id, revision, points: 1 }));
  return {
    assignment: { key: 'week3', title: 'Week 3', items, feedback: true, solutions: true, ...settings },
    exercises,
  };
}

/** Exercises whose answers are 1, 2, 3… */
export const counting = (count = LIMITS.items) =>
  Array.from({ length: count }, (_, index) => ({
    ...{
      id: `count-${index + 1}`,
      lesson: 'sample',
      revision: 1,
      title: 'Count',
      level: 'core',
      kind: 'number',
    },
    ...{ question: 'Which?', answer: index + 1, mistakes: [], hints: ['Think.'], solution: 'This.' },
  }));

export const checkedAnswer = ({ id, revision }, checked, more = {}) => ({
  id,
  revision,
  work: { ...NO_WORK, answer: checked, checked, attempts: 1, ...more },
});

export const rightFor = ({ assignment }, exercise) => rightAnswer(variantFor(assignment, STUDENT, exercise));

/** The longest answer allowed that equals a number, formula or point, padded with digits that compress badly. */
export function longestAnswer(value, seed) {
  const random = randomFrom(seed);
  const [start, end] = value.includes(',') ? [value.slice(0, -1), ')'] : [value, ''];
  const padded = `${start}+0*0.`.padEnd(MAX_ANSWER_LENGTH - end.length, '#') + end;
  return padded.replaceAll('#', () => String(Math.floor(10 * random())));
}
