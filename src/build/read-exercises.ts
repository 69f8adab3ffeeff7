import { parse as parsePath } from 'node:path';
import * as v from 'valibot';
import type { Exercise, PortraitSettings, Verification } from '../assessment/exercise/exercise.ts';
import { exerciseSchema } from '../assessment/exercise/schema.ts';
import { atKeys, checkData, DataError, type Keys } from '../shared/check-data.ts';
import { checkExercise } from './check-exercise.ts';
import { modelText } from './models.ts';
import { readYaml } from './yaml-source.ts';

export interface ExerciseEntry {
  exercise: Exercise;
  verify: Verification[];
}

const list = v.nullish(v.array(v.unknown(), 'a list of exercises, each starting with “- id:”'), []);

/** A file of exercises has the name of its lesson. */
export const lessonOf = (path: string): string => parsePath(path).name;

function withModel<Holder extends Pick<PortraitSettings, 'model'>>(holder: Holder, keys: Keys): Holder {
  const { model } = holder;
  return model ? { ...holder, model: atKeys([...keys, 'model'], () => modelText(model)) } : holder;
}

function readEntry(written: unknown, lesson: string): ExerciseEntry {
  const { verify = [], ...rest } = checkData(exerciseSchema, written);
  const exercise: Exercise = withModel({ ...rest, lesson }, []);
  exercise.figure &&= withModel(exercise.figure, ['figure']);
  if (exercise.kind === 'choice')
    for (const [index, choice] of exercise.choices.entries())
      choice.portrait &&= withModel(choice.portrait, ['choices', index, 'portrait']);
  checkExercise(exercise);
  return { exercise, verify: [verify].flat().map((check, index) => withModel(check, ['verify', index])) };
}

/** Reads and checks exercise files, given as texts by their paths. An error names the file, the line and the exercise. */
export function readExercises(files: Record<string, string>): ExerciseEntry[] {
  const pathsById = new Map<string, string>();
  return Object.entries(files).flatMap(([path, text]) =>
    readYaml(path, text, (data) =>
      checkData(list, data).map((written, index) => {
        const entry = atKeys([index], () => readEntry(written, lessonOf(path)));
        const { id } = entry.exercise;
        if (pathsById.has(id))
          throw new DataError(`This id is already used in ${pathsById.get(id)}.`, [index, 'id']);
        pathsById.set(id, path);
        return entry;
      }),
    ),
  );
}
