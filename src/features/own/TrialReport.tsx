import type { VNode } from 'preact';
import { answerAsText } from '../../assessment/marking/answers.ts';
import { keyAnswer } from '../../assessment/marking/key.ts';
import { variantOf } from '../../assessment/own/build.ts';
import type { Problem } from '../../assessment/own/schema.ts';
import type { Trial } from '../../assessment/own/try-draws.ts';

const count = (many: number, noun: string): string => `${many} ${noun}${many === 1 ? '' : 's'}`;

/** What the solver found: the draws that are left out, and the key to the others. */
export function TrialReport({ problem, trial }: { problem: Problem; trial: Trial }): VNode {
  const { versions, unfit, window } = trial;
  const numbersOf = (drawn: number[]): string =>
    problem.ranges.map(({ name }, at) => `${name} = ${drawn[at]}`).join(', ') || 'The model’s own numbers';
  const answers = versions.map((version) => {
    const variant = variantOf({ ...problem, window }, version);
    const answer = keyAnswer(variant);
    const { exercise } = variant;
    return exercise.kind === 'choice'
      ? exercise.choices[answer as number].text
      : answerAsText(variant, answer);
  });
  const mostAlike = Math.max(...answers.map((answer) => answers.filter((each) => each === answer).length));
  const list = (rows: [drawn: number[], words?: string][]): VNode => (
    <ul class="own-draws" tabindex={0}>
      {rows.map(([drawn, words]) => (
        <li>
          <span class="muted">{numbersOf(drawn)}:</span> {words}
        </li>
      ))}
    </ul>
  );
  return (
    <>
      <p role="status" class={versions.length ? undefined : 'bad'}>
        {`The solver tried ${count(versions.length + unfit.length, 'draw')} of the numbers. `}
        {!versions.length
          ? 'None can be set. Change the ranges, or what you ask.'
          : unfit.length
            ? `Students get one of the ${versions.length} that can be marked, and none of these:`
            : 'Each can be marked.'}
      </p>
      {unfit.length > 0 && list(unfit.map(({ drawn, reason }) => [drawn, reason]))}
      {2 * mostAlike > versions.length && (
        <p class="note caution">
          Most students can share one answer. To prevent that, vary a parameter on which the answer depends,
          or widen its range.
        </p>
      )}
      {versions.length > 0 && (
        <details>
          <summary>{`The answers to ${count(versions.length, 'version')}`}</summary>
          {list(versions.map((version, at) => [version, answers[at]]))}
        </details>
      )}
    </>
  );
}
