import { existsSync } from 'node:fs';
import type { Exercise } from '../assessment/exercise.ts';
import { readExercises } from './read-exercises.ts';

const files = import.meta.glob<string>('/content/exercises/*.{yaml,yml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

let exercises: Exercise[] | undefined;

/** Every exercise of the course, checked, file by file, with the text of each model in the place of its name. */
export function allExercises(): Exercise[] {
  const stray = Object.keys(files).find(
    (path) => !existsSync(path.replace(/^.*\/(.*)\.\w+$/, 'content/lessons/$1.mdx')),
  );
  if (stray) throw new Error(`${stray.slice(1)}: No lesson in content/lessons has this file’s name.`);
  const texts = Object.fromEntries(Object.entries(files).map(([path, text]) => [path.slice(1), text]));
  return (exercises ??= readExercises(texts).map(({ exercise }) => exercise));
}
