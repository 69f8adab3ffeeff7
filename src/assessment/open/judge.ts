import type { Mark, OpenExercise, Variant } from '../exercise/exercise.ts';
import { judgeDulac } from './dulac.ts';
import type { Finding } from './finding.ts';
import { judgeParameters } from './parameters.ts';
import { judgeRegion } from './region.ts';
import { judgeStart } from './start.ts';

const JUDGES = { region: judgeRegion, dulac: judgeDulac, parameters: judgeParameters, start: judgeStart };

const CAVEAT = 'A numerical check is evidence, not proof.';

/** Marks any data as an answer to an open task. With `evidence: false` the verdict and reply are the same, but nothing is drawn. */
export function judgeOpenTask(
  variant: Variant<OpenExercise>,
  answer: unknown,
  { evidence = true } = {},
): Mark {
  const judge = JUDGES[variant.exercise.kind] as (variant: Variant<OpenExercise>, answer: unknown) => Finding;
  const { draw, ...mark } = judge(variant, answer);
  if (mark.verdict === 'unreadable') return mark;
  return { ...mark, reply: `${mark.reply} ${CAVEAT}`, ...(evidence && draw && { evidence: draw() }) };
}
