import { getCollection, type CollectionEntry } from 'astro:content';
import { allExercises } from './exercises.ts';
import { lessonsInOrder, type Lesson } from './lessons.ts';

export type TeachingNote = {
  lesson: Lesson;
  note: CollectionEntry<'teaching'>;
};

function checkNote({ id, filePath, data }: TeachingNote['note'], lessons: Lesson[]): void {
  if (!lessons.some((lesson) => lesson.id === id)) {
    throw new Error(`${filePath}: No lesson in content/lessons has this file’s name.`);
  }
  const known = new Set(allExercises().map((exercise) => exercise.id));
  for (const [place, exercise] of data.exercises.entries()) {
    if (!known.has(exercise)) throw new Error(`${filePath}: No exercise has the id “${exercise}”.`);
    if (data.exercises.indexOf(exercise) < place)
      throw new Error(`${filePath}: “${exercise}” is listed twice.`);
  }
}

/** The teaching notes, checked, in the order of their lessons. A lesson need not have one. */
export async function teachingNotes(): Promise<TeachingNote[]> {
  const [lessons, notes] = await Promise.all([lessonsInOrder(), getCollection('teaching')]);
  for (const note of notes) checkNote(note, lessons);
  return lessons.flatMap((lesson) =>
    notes.filter(({ id }) => id === lesson.id).map((note) => ({ lesson, note })),
  );
}
