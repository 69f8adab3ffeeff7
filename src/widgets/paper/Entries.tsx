import type { VNode } from 'preact';
import { answerAsText, rightAnswer } from '../../assessment/answers.ts';
import { modelOf } from '../../assessment/draw.ts';
import { isOpenTask, type Answer, type Kind, type Variant } from '../../assessment/exercise.ts';
import { expressionOf, pointOf } from '../../assessment/formulas.ts';
import type { Question } from '../../assessment/paper.ts';
import { previewAnswer } from '../../assessment/read-answer.ts';
import { tidy } from '../../assessment/tidy.ts';
import { toText } from '../../solver/expression/text.ts';
import { ExerciseView } from '../exercise/ExerciseView.tsx';
import { Solution } from '../exercise/Solution.tsx';
import { NO_WORK } from '../../assessment/work.ts';
import type { Policy } from '../exercise/policy.ts';
import { renderLine, renderMath } from '../math.ts';
import { formatList, formatNumber } from '../plot/format.ts';
import { Notation, symbolOf } from '../plot/notation.tsx';

export interface EntryProps {
  question: Question;
  variant: Variant;
}

const ON_PAPER: Policy = { mode: 'paper', feedback: false, solutions: false };

const ANSWER_LABELS: Partial<Record<Kind, string>> = {
  choice: 'Letter of your choice',
  fault: 'Number of the faulty step',
  order: 'Letters, in order',
  region: 'Draw the region, and list its corners',
  start: 'Mark the start, and give its coordinates',
};

export const describePoints = (points: number): string =>
  `${formatNumber(points, 6)} ${points === 1 ? 'point' : 'points'}`;

/** On the screen, it is the sliders that tell the ranges. */
function answerLabel({ exercise, values }: Variant): string {
  if (exercise.kind !== 'parameters') return ANSWER_LABELS[exercise.kind] ?? 'Answer';
  const ranges = Object.entries(exercise.free).map(([name, range]) => {
    const [low, high] = pointOf(range, values).map((end) => formatNumber(end, 6));
    return `${symbolOf(name)} from ${low} to ${high}`;
  });
  return `Your values, with ${formatList(ranges)}`;
}

function Heading({ question: { number, exercise, points } }: Pick<EntryProps, 'question'>): VNode {
  return (
    <h3 class="exercise-heading">
      <span class="exercise-title">
        <b>{number}</b> <span dangerouslySetInnerHTML={{ __html: renderLine(exercise.title) }} />
      </span>
      <span class="eyebrow">{describePoints(points)}</span>
    </h3>
  );
}

export function QuestionEntry({ question, variant }: EntryProps): VNode {
  return (
    <div class="exercise" data-kind={variant.exercise.kind}>
      <Heading question={question} />
      <ExerciseView variant={variant} work={NO_WORK} policy={ON_PAPER} />
      <p class="write-on paper-answer">
        <span>
          <Notation text={answerLabel(variant)} />
        </span>
      </p>
    </div>
  );
}

/** A sheet shows the parameters' values and not their names, so its key must too. */
function keyAnswer(variant: Variant): Answer {
  const { exercise, values } = variant;
  if (exercise.kind !== 'dulac') return rightAnswer(variant);
  return toText(tidy(expressionOf(exercise.example, values, modelOf(exercise.model).variables)));
}

function RightAnswer({ variant }: Pick<EntryProps, 'variant'>): VNode {
  const { exercise } = variant;
  const answer = keyAnswer(variant);
  const typeset = typeof answer === 'string' ? previewAnswer(variant, answer) : undefined;
  const hasOtherOrders = exercise.kind === 'order' && exercise.steps.some(({ after }) => after);
  return (
    <span class="key-answer">
      {typeset && 'tex' in typeset ? (
        <span dangerouslySetInnerHTML={{ __html: renderMath(`\\displaystyle ${typeset.tex}`) }} />
      ) : (
        answerAsText(variant, answer)
      )}
      {isOpenTask(exercise) && <small> (one example; many answers are right)</small>}
      {hasOtherOrders && <small> (or any order in which each step follows those it uses)</small>}
    </span>
  );
}

export function KeyEntry({ question, variant }: EntryProps): VNode {
  return (
    <p class="key-entry">
      <b>{question.number}</b>
      <RightAnswer variant={variant} />
    </p>
  );
}

export function SolutionEntry({ question, variant }: EntryProps): VNode {
  return (
    <div class="exercise exercise-view">
      <Heading question={question} />
      <p>
        Answer: <RightAnswer variant={variant} />
      </p>
      <Solution variant={variant} />
    </div>
  );
}
