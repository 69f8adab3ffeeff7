import { parse as parsePath } from 'node:path';
import * as v from 'valibot';
import type { Exercise, PortraitSettings, Stage, Verification } from '../assessment/exercise/exercise.ts';
import { modelOf } from '../assessment/exercise/draw.ts';
import { exerciseSchema } from '../assessment/exercise/schema.ts';
import { atKeys, checkData, DataError, type Keys } from '../shared/check-data.ts';
import { checkExercise } from './check-exercise.ts';
import { stagesOf } from './check-stages.ts';
import { modelText } from './models.ts';
import { readYaml } from './yaml-source.ts';

export interface ExerciseEntry {
  exercise: Exercise;
  verify: Verification[];
  /** For each of its stages, or of those of its help. */
  verifyStages: Verification[][];
}

const list = v.nullish(v.array(v.unknown(), 'a list of exercises, each starting with “- id:”'), []);

/** A file of exercises has the name of its lesson. */
export const lessonOf = (path: string): string => parsePath(path).name;

function withModel<Holder extends Pick<PortraitSettings, 'model'>>(holder: Holder, keys: Keys): Holder {
  const { model } = holder;
  // No file's name has an equals sign, and every model's text has.
  if (model?.includes('=')) {
    atKeys([...keys, 'model'], () => modelOf(model));
    return holder;
  }
  return model ? { ...holder, model: atKeys([...keys, 'model'], () => modelText(model)) } : holder;
}

/** Takes the checks out of an exercise or a stage, as no page needs them, and gives its portraits their models. */
function takeChecks(holder: Exercise | Stage, keys: Keys): Verification[] {
  if (holder.kind === 'choice')
    for (const [index, choice] of holder.choices.entries())
      choice.portrait &&= withModel(choice.portrait, [...keys, 'choices', index, 'portrait']);
  if (!('verify' in holder)) return [];
  const checks = [holder.verify ?? []].flat();
  delete holder.verify;
  return checks.map((check, index) => withModel(check, [...keys, 'verify', index]));
}

function readEntry(written: unknown, lesson: string): ExerciseEntry {
  const exercise: Exercise = withModel({ ...checkData(exerciseSchema, written), lesson }, []);
  exercise.figure &&= withModel(exercise.figure, ['figure']);
  const [key, stages] = stagesOf(exercise);
  const verify = takeChecks(exercise, []);
  const verifyStages = stages.map((stage, index) => takeChecks(stage, [key, index]));
  checkExercise(exercise);
  return { exercise, verify, verifyStages };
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
