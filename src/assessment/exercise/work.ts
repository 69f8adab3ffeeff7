import type { Point } from '../../solver/numerics/geometry.ts';
import type { Answer, Kind, Variant } from './exercise.ts';

/** What a student has done on one variant. It holds no verdict: that is always worked out again. */
export interface Work {
  /** What stands in the fields now. */
  answer?: Answer;
  /** The last answer that counted as an attempt. */
  checked?: Answer;
  attempts: number;
  /** How many hints are shown. */
  hints: number;
  solution: boolean;
}

export const NO_WORK: Work = { attempts: 0, hints: 0, solution: false };

export function isSameAnswer(first?: Answer, second?: Answer): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

const isText = (value: unknown): boolean => typeof value === 'string';
export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
export const isIndex = (value: unknown, { order }: Variant): boolean => order.includes(value as number);
export const isOrder = (value: unknown, { order }: Variant): boolean =>
  Array.isArray(value) && value.length === order.length && order.every((step) => value.includes(step));

const FITS: Record<Kind, (value: unknown, variant: Variant) => boolean> = {
  number: isText,
  point: isText,
  formula: isText,
  dulac: isText,
  choice: isIndex,
  fault: isIndex,
  order: isOrder,
  start: isPoint,
  region: (value) => Array.isArray(value) && value.every(isPoint),
  parameters: (value, { set }) =>
    Object.getPrototypeOf(value ?? 0) === Object.prototype &&
    Object.entries(value as object).every(
      ([name, each]) => Object.hasOwn(set, name) && Number.isFinite(each),
    ),
};

/** Work from a store or a file, without the parts that do not fit this variant. */
export function readWork(data: unknown, variant: Variant): Work {
  const { answer, checked, attempts, hints, solution } = Object(data) as Record<string, unknown>;
  const answerOf = (value: unknown): Answer | undefined =>
    FITS[variant.exercise.kind](value, variant) ? (value as Answer) : undefined;
  const countOf = (value: unknown): number => (Number.isInteger(value) ? Math.max(0, value as number) : 0);
  return {
    answer: answerOf(answer),
    checked: answerOf(checked),
    attempts: countOf(attempts),
    hints: Math.min(countOf(hints), variant.exercise.hints.length),
    solution: solution === true,
  };
}
