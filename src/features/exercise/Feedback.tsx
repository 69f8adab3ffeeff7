import type { VNode } from 'preact';
import type { Mark, Verdict } from '../../assessment/exercise/exercise.ts';
import { AnswerPicture } from './pictures/AnswerPicture.tsx';
import { FilledProse } from './fields/Prose.tsx';

const HEADINGS: Record<Verdict, [sign: string, words: string]> = {
  right: ['✓', 'Right.'],
  partial: ['◐', 'Partly right.'],
  wrong: ['✗', 'Not right.'],
  coarse: ['≈', 'Close, but too coarse.'],
  unreadable: ['?', 'Not marked, and no attempt used.'],
};

/** A verdict in a sign, in words and in colour, with its reply. `earlier` says that the answer has changed since. */
export function Feedback({ mark, earlier }: { mark: Mark; earlier: boolean }): VNode {
  const { verdict, reply } = mark;
  const [sign, words] = HEADINGS[verdict];
  return (
    <div class={earlier ? 'feedback earlier' : 'feedback'} data-verdict={verdict}>
      <p class="feedback-heading">
        <span aria-hidden="true">{sign} </span>
        {earlier && 'Your last attempt: '}
        {earlier ? words.toLowerCase() : words}
      </p>
      {verdict === 'unreadable' ? <p>{reply}</p> : <FilledProse text={reply} />}
      {mark.picture && <AnswerPicture picture={mark.picture} evidence={mark.evidence} />}
    </div>
  );
}
