import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { exampleAnswer } from '../../src/assessment/open/answers.ts';
import { judgeOpenTask } from '../../src/assessment/open/judge.ts';

export const isProvable = ({ kind }) => kind === 'dulac' || kind === 'region';

/** The reply to an exercise's own example, for one draw. */
export function replyToExample(exercise, seed) {
  const variant = drawVariant(exercise, seed);
  return judgeOpenTask(variant, exampleAnswer(variant), { evidence: false }).reply;
}

export const saysProved = (reply) => /^Proved|Each hypothesis is proved/.test(reply);
