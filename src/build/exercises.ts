import { existsSync } from 'node:fs';
import type { Exercise } from '../assessment/exercise/exercise.ts';
import { lessonOf, readExercises } from './read-exercises.ts';

const files = import.meta.glob<string>('/content/exercises/*.{yaml,yml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

let exercises: Exercise[] | undefined;

function readAll(): Exercise[] {
  const texts = Object.fromEntries(Object.entries(files).map(([path, text]) => [path.slice(1), text]));
  const stray = Object.keys(texts).find((path) => !existsSync(`content/lessons/${lessonOf(path)}.mdx`));
  if (stray) throw new Error(`${stray}: No lesson in content/lessons has this file’s name.`);
  return readExercises(texts).map(({ exercise }) => exercise);
}

/** Every exercise of the course, checked, file by file, with the text of each model in the place of its name. */
export function allExercises(): Exercise[] {
  return (exercises ??= readAll());
}
