import { drawOrder } from './draw.ts';
import type { Exercise, FieldExercise, Formula, Stage, StagedExercise, Variant } from './exercise.ts';
import { entriesOf, withStageValues } from './stage-values.ts';
import { fillText } from './text.ts';

/** Marks the place, inside a formula, of the blank that a stage asks for. */
export const BLANK = /\\blank(?![a-zA-Z])/g;

export const withBlankFilled = (text: string, tex = '\\ \\;?\\;\\ '): string =>
  text.replace(BLANK, () => `\\boxed{\\vphantom{Ag}${tex}}`);

/** A stage without an answer is a step that is only read. */
export const isAsked = ({ kind }: Stage): boolean => kind !== undefined;

export const isEmpty = (entry: unknown): boolean =>
  entry === undefined || entry === null || (typeof entry === 'string' && !entry.trim());

/** The part of the exercise's points that each stage is worth. */
export function sharesOf(stages: Stage[]): number[] {
  const weights = stages.map((stage) => (stage.kind ? (stage.weight ?? 1) : 0));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** The stages that a student can ask for, as an exercise of their own on the same numbers. */
export function helpVariant(variant: Variant): Variant<StagedExercise> | undefined {
  const { exercise, values } = variant;
  if (exercise.kind === 'stages' || !exercise.help) return undefined;
  const stages = exercise.help;
  // Filled here, where the letters that it keeps are known.
  const question = fillText(exercise.question, variant);
  return {
    ...variant,
    exercise: { ...exercise, kind: 'stages', question, stages },
    values: withStageValues(stages, values),
  };
}

/** A variant's own stages, or else those of its help. */
export const stagedVariant = (variant: Variant): Variant<StagedExercise> | undefined =>
  variant.exercise.kind === 'stages' ? { ...variant, exercise: variant.exercise } : helpVariant(variant);

/** A stage as an exercise of its own, which asks the shared question and then the stage's. */
export function stageVariant(variant: Variant<StagedExercise>, index: number): Variant {
  const { id, revision, lesson, level, model, draw, question, stages } = variant.exercise;
  const { text, ...stage } = stages[index];
  const exercise = {
    ...{ revision, lesson, level, model, draw, title: '', solution: '', hints: [], mistakes: [] },
    ...stage,
    id: `${id}-stage-${index + 1}`,
    question: `${question}\n\n${withBlankFilled(text)}`,
  } as Exercise;
  return { ...variant, exercise, order: drawOrder(exercise, variant.seed, variant.values) };
}

/** Each field of a stage as an exercise of one answer: a number for each entry of a list or matrix. */
export function fieldsOf(variant: Variant<StagedExercise>, index: number): Variant<FieldExercise>[] {
  const stage = variant.exercise.stages[index];
  if (!isAsked(stage)) return [];
  const whole = stageVariant(variant, index) as Variant<FieldExercise>;
  if (stage.kind !== 'numbers' && stage.kind !== 'matrix') return [whole];
  return entriesOf<Formula>(stage.answer).map((answer, place) => ({
    ...whole,
    exercise: {
      ...whole.exercise,
      id: `${whole.exercise.id}-${place + 1}`,
      kind: 'number',
      answer,
      mistakes: [],
    },
  }));
}

/** Something for each field of each stage, in the shape of an answer. */
export function mapFields<Result>(
  variant: Variant<StagedExercise>,
  make: (field: Variant<FieldExercise>, index: number, place: number) => Result,
): Result[][] {
  return variant.exercise.stages.map((_, index) =>
    fieldsOf(variant, index).map((field, place) => make(field, index, place)),
  );
}

/** What stands beside each field of a list or matrix, or is spoken for it. */
export function labelsOf(stage: Stage): string[] {
  if (stage.kind === 'numbers') return stage.labels;
  if (stage.kind !== 'matrix') return [];
  return stage.answer.flatMap((row, down) => row.map((_, across) => `Row ${down + 1}, column ${across + 1}`));
}
