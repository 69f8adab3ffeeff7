import { EVIDENCE_ONLY } from '../../solver/criteria/wording.ts';
import type { Mark, OpenExercise, Variant } from '../exercise/exercise.ts';
import { divergenceOf } from './divergence.ts';
import { withPromisedDomain } from './promised-domain.ts';
import { judgeDulac } from './dulac.ts';
import type { Finding } from './finding.ts';
import { judgeParameters } from './parameters.ts';
import { judgeRegion } from './region.ts';
import { judgeStart } from './start.ts';

const JUDGES = { region: judgeRegion, dulac: judgeDulac, parameters: judgeParameters, start: judgeStart };

/** Marks any data as an answer to an open task. With `evidence: false` the verdict and reply are the same, but nothing is drawn. */
export function judgeOpenTask(
  variant: Variant<OpenExercise>,
  answer: unknown,
  { evidence = true } = {},
): Mark {
  const judge = JUDGES[variant.exercise.kind] as (variant: Variant<OpenExercise>, answer: unknown) => Finding;
  const { draw, needsNoCaveat, ...mark } = judge(withPromisedDomain(variant), answer);
  if (mark.verdict === 'unreadable') return mark;
  if (!needsNoCaveat) mark.reply += ` ${EVIDENCE_ONLY}`;
  if (!evidence) return mark;
  const { exercise } = variant;
  const drawn = draw?.();
  const picture =
    exercise.kind === 'dulac' && divergenceOf({ ...variant, exercise }, answer as string, drawn);
  return { ...mark, ...(drawn && { evidence: drawn }), ...(picture && { picture }) };
}
