import { InputError } from '../../shared/input-error.ts';
import { rightIndex } from './answers.ts';
import {
  isOpenTask,
  type Answer,
  type Exercise,
  type Mark,
  type OrderExercise,
  type Variant,
} from '../exercise/exercise.ts';
import { markFormula, markNumber, markPoint, RIGHT } from './mark-typed.ts';
import { markStages } from './mark-stages.ts';
import { judgeOpenTask } from '../open/judge.ts';
import { firstMisplaced } from '../exercise/steps.ts';
import { fillText } from '../exercise/text.ts';
import { isIndex, isOrder } from '../exercise/work.ts';

interface MarkOptions {
  /** False saves the time that drawing the evidence or a picture takes. */
  evidence?: boolean;
}

/** What is wrong with the shape of an answer, if anything. The open tasks' judges check their own. */
function shapeFault(variant: Variant, answer: unknown): string | false {
  switch (variant.exercise.kind) {
    case 'choice':
    case 'fault':
      return !isIndex(answer, variant) && 'Choose one of them.';
    case 'order':
      return !isOrder(answer, variant) && 'Put every step in the order, each once.';
    case 'region':
    case 'start':
    case 'parameters':
    case 'stages':
      return false;
    default:
      return typeof answer !== 'string' && 'Type an answer.';
  }
}

function markOrder(exercise: OrderExercise, order: number[]): Mark {
  const place = firstMisplaced(exercise, order);
  if (place < 0) return RIGHT;
  const sound = place ? `The first ${place > 1 ? `${place} steps` : 'step'} can stand. ` : '';
  return {
    verdict: 'wrong',
    reply: `${sound}The step in place ${place + 1} rests on one that you have put after it.`,
  };
}

function markShaped(variant: Variant, answer: Answer, options: MarkOptions): Mark {
  const { exercise } = variant;
  const narrowed = <Of extends Exercise>(exercise: Of): Variant<Of> => ({ ...variant, exercise });
  if (isOpenTask(exercise)) return judgeOpenTask(narrowed(exercise), answer, options);
  if (exercise.kind === 'number') return markNumber(narrowed(exercise), answer as string);
  if (exercise.kind === 'point') return markPoint(narrowed(exercise), answer as string, options);
  if (exercise.kind === 'formula') return markFormula(narrowed(exercise), answer as string, options);
  if (exercise.kind === 'stages')
    return markStages(narrowed(exercise), answer, (field, entry) => markAnswer(field, entry, options));
  if (exercise.kind === 'order') return markOrder(exercise, answer as number[]);
  const { reply } = (exercise.kind === 'choice' ? exercise.choices : exercise.steps)[answer as number];
  return {
    verdict: answer === rightIndex(narrowed(exercise)) ? 'right' : 'wrong',
    reply: fillText(reply, variant),
  };
}

/** Marks any value at all: what is no answer to this exercise is unreadable. */
export function markAnswer(variant: Variant, answer: unknown, options: MarkOptions = {}): Mark {
  const fault = shapeFault(variant, answer);
  if (fault) return { verdict: 'unreadable', reply: fault };
  try {
    return markShaped(variant, answer as Answer, options);
  } catch (error) {
    if (error instanceof InputError)
      return { verdict: 'unreadable', reply: error.message, column: error.column };
    // The solver refuses what it cannot compute with, and an open task passes the student's numbers to it.
    if (!isOpenTask(variant.exercise)) throw error;
    return { verdict: 'unreadable', reply: `This answer cannot be judged. ${(error as Error).message}` };
  }
}
