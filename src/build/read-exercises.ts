import { parse as parsePath } from 'node:path';
import { parse } from 'yaml';
import type { Exercise, PortraitSettings } from '../assessment/exercise/exercise.ts';
import { checkExercise } from './check-exercise.ts';
import { exerciseSchema, type Verification } from './exercise-schema.ts';
import { modelText } from './models.ts';

export interface ExerciseEntry {
  exercise: Exercise;
  verify: Verification[];
}

/** A file of exercises has the name of its lesson. */
export const lessonOf = (path: string): string => parsePath(path).name;

function withModel<Holder extends Pick<PortraitSettings, 'model'>>(holder: Holder): Holder {
  return holder.model ? { ...holder, model: modelText(holder.model) } : holder;
}

function readEntry(written: unknown, lesson: string): ExerciseEntry {
  const { data, error } = exerciseSchema.safeParse(written);
  if (error)
    throw new Error(
      error.issues
        .map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '))
        .join('; '),
    );
  const { verify = [], ...rest } = data;
  const exercise: Exercise = withModel({ ...rest, lesson });
  exercise.figure &&= withModel(exercise.figure);
  if (exercise.kind === 'choice')
    for (const choice of exercise.choices) choice.portrait &&= withModel(choice.portrait);
  checkExercise(exercise);
  return { exercise, verify: verify.map(withModel) };
}

function naming<Result>(place: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Error(`${place}: ${(error as Error).message}`, { cause: error });
  }
}

function readList(text: string): { id?: unknown }[] {
  if (/[\0\uFFFD]/.test(text)) throw new Error('Save this file as UTF-8.');
  const list = parse(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), { merge: true }) ?? [];
  if (!Array.isArray(list)) throw new Error('Expected a list of exercises, each starting with “- id:”.');
  return list;
}

/** Reads and checks exercise files, given as texts by their paths. An error names the file and the exercise. */
export function readExercises(files: Record<string, string>): ExerciseEntry[] {
  const homes = new Map<string, string>();
  return Object.entries(files).flatMap(([path, text]) =>
    naming(path, () => readList(text)).map((written, index) =>
      naming(`${path}: exercise ${written?.id ?? index + 1}`, () => {
        const entry = readEntry(written, lessonOf(path));
        const { id } = entry.exercise;
        if (homes.has(id)) throw new Error(`This id is already used in ${homes.get(id)}.`);
        homes.set(id, path);
        return entry;
      }),
    ),
  );
}
