import { globSync, readFileSync } from 'node:fs';
import { rightAnswer, wrongAnswers } from '../../src/assessment/answers.ts';
import { writeHandIn } from '../../src/assessment/homework/hand-in.ts';
import { variantFor } from '../../src/assessment/homework/student.ts';
import { readExercises } from '../../src/site/read-exercises.ts';

export const DUE = Date.UTC(2031, 2, 1, 17);

export const EXERCISES = readExercises(
  Object.fromEntries(globSync('content/exercises/*.yaml').map((path) => [path, readFileSync(path, 'utf8')])),
).map(({ exercise }) => exercise);

export const exerciseWith = (id) => EXERCISES.find((exercise) => exercise.id === id);

/** `points` gives the exercises, in order, as `{ id: points }`. */
export function assignmentOf(points) {
  const items = Object.keys(points).map((id) => ({
    id,
    revision: exerciseWith(id).revision,
    points: points[id],
  }));
  return { key: 'week3', title: 'Week 3', items, due: DUE, feedback: true, solutions: false };
}

/** A hand-in's bytes. `answered` has a character for each exercise: + for right, - for wrong, and . for no answer. */
export function handInOf(assignment, { id, name = `Student ${id}`, answered, handedInAt = DUE }) {
  const answers = assignment.items.flatMap((item, index) => {
    if (answered[index] === '.') return [];
    const variant = variantFor(assignment, id, exerciseWith(item.id));
    const checked = answered[index] === '+' ? rightAnswer(variant) : wrongAnswers(variant)[0];
    const work = { answer: checked, checked, attempts: 1, hints: 0, solution: false };
    return { id: item.id, revision: item.revision, work };
  });
  return Buffer.from(writeHandIn({ assignment, name, id, handedInAt, answers }));
}

/** In the form that Playwright's `setInputFiles` takes. */
export const upload = (name, bytes) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(bytes),
});
