import * as v from 'valibot';
import type { Point } from '../../solver/numerics/geometry.ts';
import type { Answer, Kind, Variant } from './exercise.ts';
import { isOrder, isPoint, type Work } from './work.ts';

const text = v.string();
const point = v.custom<Point>(isPoint);
const count = v.fallback(v.pipe(v.number(), v.integer(), v.minValue(0)), 0);

function answerSchema(variant: Variant): v.GenericSchema<unknown, Answer> {
  const index = v.picklist(variant.order);
  const schemas: Record<Kind, v.GenericSchema<unknown, Answer>> = {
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
  return schemas[variant.exercise.kind];
}

/** Work from a store or a file, without the parts that do not fit this variant. */
export function readWork(data: unknown, variant: Variant): Work {
  const answer = v.fallback(v.optional(answerSchema(variant)), undefined);
  const work = v.object({
    answer,
    checked: answer,
    attempts: count,
    hints: v.pipe(count, v.toMaxValue(variant.exercise.hints.length)),
    solution: v.fallback(v.boolean(), false),
  });
  return v.parse(work, Object(data));
}
