import { expect, test } from 'vitest';
import { revisionName } from '../../src/assessment/exercise/exercise.ts';
import { allExercises } from '../../src/build/exercises.ts';
import { changedKeys } from '../../src/build/revisions.ts';
import { digestOf, drawsOf, keep, readKept } from '../support/revisions.ts';

const course = allExercises();
if (import.meta.env.MODE === 'keep') keep(course);
const { exercises, digests, draws } = readKept();

const mapKept = (describe) =>
  Object.fromEntries(Object.entries(exercises).map(([name, exercise]) => [name, describe(exercise)]));

test('no kept revision is changed or lost', () => expect(mapKept(digestOf)).toEqual(digests));

test('every kept revision draws the numbers and answers that it drew', () =>
  expect(mapKept(drawsOf)).toEqual(draws));

test('an exercise that asks or marks differently from its kept copy has a new revision', () => {
  const changes = course.flatMap((exercise) =>
    changedKeys(exercises[revisionName(exercise)] ?? exercise, exercise).map(
      (key) => `${exercise.id}: ${key}`,
    ),
  );
  expect(changes, 'Raise the revision of these, or undo the change').toEqual([]);
});

test('the revisions of an exercise count up from 1, and all but the latest are kept', () => {
  for (const { id, revision } of course) {
    const others = Object.values(exercises).filter((kept) => kept.id === id && kept.revision !== revision);
    expect(
      others.map((kept) => kept.revision).sort((a, b) => a - b),
      `The other kept revisions of ${id}`,
    ).toEqual(Array.from({ length: revision - 1 }, (_, index) => index + 1));
  }
});
