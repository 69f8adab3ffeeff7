import type { Point } from '../../solver/numerics/geometry.ts';
import type { Answer, StagedAnswer, Variant } from './exercise.ts';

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
  /** Present once the student has asked for the stages of a one-answer question. */
  help?: HelpWork;
}

export interface HelpWork {
  answer?: StagedAnswer;
  checked?: StagedAnswer;
}

export const NO_WORK: Work = { attempts: 0, hints: 0, solution: false };

export function isSameAnswer(first?: Answer, second?: Answer): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
export const isIndex = (value: unknown, { order }: Variant): boolean => order.includes(value as number);
export const isOrder = (value: unknown, { order }: Variant): boolean =>
  Array.isArray(value) && value.length === order.length && order.every((step) => value.includes(step));
