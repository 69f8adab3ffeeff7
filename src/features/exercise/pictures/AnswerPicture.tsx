import type { VNode } from 'preact';
import type { Evidence, Picture } from '../../../assessment/exercise/exercise.ts';
import { ArrowPicture } from './ArrowPicture.tsx';
import { CurvePicture } from './CurvePicture.tsx';
import { DivergencePicture } from './DivergencePicture.tsx';

/** What the student's own answer does. */
export function AnswerPicture({ picture, evidence }: { picture: Picture; evidence?: Evidence }): VNode {
  return (
    <div class="answer-picture" data-picture={picture.kind}>
      {picture.kind === 'arrow' && <ArrowPicture {...picture} />}
      {picture.kind === 'curve' && <CurvePicture {...picture} />}
      {picture.kind === 'divergence' && <DivergencePicture {...picture} evidence={evidence} />}
    </div>
  );
}
