import * as v from 'valibot';
import type { Point } from '../../solver/numerics/geometry.ts';
import type { Answer, Kind, StagedAnswer, StagedExercise, Variant } from './exercise.ts';
import { fieldsOf, helpVariant } from './stages.ts';
import { isOrder, isPoint, type Work } from './work.ts';

const text = v.string();
const point = v.custom<Point>(isPoint);
const count = v.fallback(v.pipe(v.number(), v.integer(), v.minValue(0)), 0);

/** An entry that does not fit its field is left empty, and the others are kept. */
function stagesSchema(variant: Variant<StagedExercise>): v.GenericSchema<unknown, StagedAnswer> {
  return v.pipe(
    v.array(v.array(v.unknown())),
    v.transform(
      (given) =>
        variant.exercise.stages.map((_, index) =>
          fieldsOf(variant, index)
            .slice(0, given[index]?.length ?? 0)
            .map((field, place) =>
              v.is(answerSchema(field), given[index][place]) ? given[index][place] : null,
            ),
        ) as StagedAnswer,
    ),
  );
}

const ifFitting = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.optional(schema), undefined);

function helpSchema(variant: Variant): v.GenericSchema<unknown, Work['help']> {
  const staged = helpVariant(variant);
  const answer = ifFitting(staged ? stagesSchema(staged) : v.never());
  return ifFitting(staged ? v.object({ answer, checked: answer }) : v.never());
}

function answerSchema(variant: Variant): v.GenericSchema<unknown, Answer> {
  const { exercise } = variant;
  if (exercise.kind === 'stages') return stagesSchema({ ...variant, exercise });
  const index = v.picklist(variant.order);
  const schemas: Record<Exclude<Kind, 'stages'>, v.GenericSchema<unknown, Answer>> = {
    number: text,
    point: text,
    formula: text,
    dulac: text,
    choice: index,
    fault: index,
    order: v.custom<number[]>((value) => isOrder(value, variant)),
    start: point,
    region: v.array(point),
    parameters: v.pipe(
      v.custom((value) => !Array.isArray(value)),
      v.record(v.picklist(Object.keys(variant.set)), v.pipe(v.number(), v.finite())),
    ),
  };
  return schemas[exercise.kind];
}

/** Work from a store or a file, without the parts that do not fit this variant. */
export function readWork(data: unknown, variant: Variant): Work {
  const answer = ifFitting(answerSchema(variant));
  const work = v.object({
    answer,
    checked: answer,
    attempts: count,
    hints: v.pipe(count, v.toMaxValue(variant.exercise.hints.length)),
    solution: v.fallback(v.boolean(), false),
    help: v.optional(v.lazy(() => helpSchema(variant))),
  });
  return v.parse(work, Object(data));
}
