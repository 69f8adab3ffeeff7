import { DataError } from '../shared/check-data.ts';
import { entriesOf, type Entry } from './collections.ts';
import { allExercises } from './exercises.ts';
import { lessonsInOrder, type Lesson } from './lessons.ts';
import { inFrontmatter } from './yaml-source.ts';

export type TeachingNote = {
  lesson: Lesson;
  note: Entry<'teaching'>;
};

function checkNote({ id, filePath, data }: TeachingNote['note'], lessons: Lesson[]): void {
  if (!lessons.some((lesson) => lesson.id === id)) {
    throw new Error(`${filePath}: No lesson in content/lessons has this file’s name.`);
  }
  const known = new Set(allExercises().map((exercise) => exercise.id));
  for (const [place, exercise] of data.exercises.entries()) {
    if (!known.has(exercise))
      throw new DataError(`No exercise has the id “${exercise}”.`, ['exercises', place]);
    if (data.exercises.indexOf(exercise) < place)
      throw new DataError(`“${exercise}” is listed twice.`, ['exercises', place]);
  }
}

/** The teaching notes, checked, in the order of their lessons. A lesson need not have one. */
export async function teachingNotes(): Promise<TeachingNote[]> {
  const [lessons, notes] = await Promise.all([lessonsInOrder(), entriesOf('teaching')]);
  for (const note of notes) inFrontmatter(note.filePath, () => checkNote(note, lessons));
  return lessons.flatMap((lesson) =>
    notes.filter(({ id }) => id === lesson.id).map((note) => ({ lesson, note })),
  );
}
