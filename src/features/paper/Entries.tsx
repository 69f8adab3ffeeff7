import type { VNode } from 'preact';
import type { Kind, Variant } from '../../assessment/exercise/exercise.ts';
import { evaluatePoint } from '../../assessment/exercise/formulas.ts';
import type { Question } from '../../assessment/homework/paper.ts';
import { NO_WORK } from '../../assessment/exercise/work.ts';
import { formatNumber } from '../../solver/numerics/format.ts';
import { ExerciseView } from '../exercise/ExerciseView.tsx';
import type { Policy } from '../exercise/policy.ts';
import { Solution } from '../exercise/Solution.tsx';
import { KeyAnswer } from '../homework/KeyAnswer.tsx';
import { countOf } from '../homework/words.ts';
import { renderLine } from '../../shared/typeset.ts';
import { formatList } from '../../figures/parts/plot/format.ts';
import { Notation, symbolOf } from '../../figures/runtime/notation.tsx';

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

/** On the screen, it is the sliders that tell the ranges. */
function answerLabel({ exercise, values }: Variant): string {
  if (exercise.kind !== 'parameters') return ANSWER_LABELS[exercise.kind] ?? 'Answer';
  const ranges = Object.entries(exercise.free).map(([name, range]) => {
    const [low, high] = evaluatePoint(range, values).map((end) => formatNumber(end, 6));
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
      <span class="eyebrow">{countOf(points, 'point')}</span>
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

export function KeyEntry({ question, variant }: EntryProps): VNode {
  return (
    <p class="key-entry">
      <b>{question.number}</b>
      <KeyAnswer variant={variant} />
    </p>
  );
}

export function SolutionEntry({ question, variant }: EntryProps): VNode {
  // These solutions begin with their answer.
  const isStated = ['choice', 'fault', 'order'].includes(variant.exercise.kind);
  return (
    <div class="exercise exercise-view">
      <Heading question={question} />
      {!isStated && (
        <p>
          Answer: <KeyAnswer variant={variant} />
        </p>
      )}
      <Solution variant={variant} />
    </div>
  );
}
