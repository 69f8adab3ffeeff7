import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type {
  FieldExercise,
  Mark,
  StagedAnswer,
  StagedExercise,
  Variant,
} from '../../assessment/exercise/exercise.ts';
import { previewAnswer } from '../../assessment/exercise/read-answer.ts';
import { fieldsOf, isAsked, isEmpty, labelsOf, withBlankFilled } from '../../assessment/exercise/stages.ts';
import { fillText } from '../../assessment/exercise/text.ts';
import { AnswerField } from './AnswerField.tsx';
import { Feedback } from './Feedback.tsx';
import { NumberGrid } from './fields/NumberGrid.tsx';
import { FilledProse } from './fields/Prose.tsx';

type Entries = StagedAnswer[number];

const CARRIED = 'It follows from your earlier answers, so a slip there costs nothing here.';

export interface Marked {
  answer?: StagedAnswer;
  mark: Mark;
}

interface Props {
  variant: Variant<StagedExercise>;
  answer?: StagedAnswer;
  onChange: (answer: StagedAnswer) => void;
  readOnly: boolean;
  /** The answer that was last marked. */
  marked?: Marked;
  /** Given where a check costs nothing, so that each stage can have a button for it. */
  onCheck?: () => void;
}

/** What stands in the stage's blank: the student's answer, as it is read. */
function blankTex([field, ...others]: Variant<FieldExercise>[], [entry]: Entries): string | undefined {
  if (!field || others.length > 0 || isEmpty(entry)) return undefined;
  const { exercise } = field;
  if (exercise.kind === 'choice')
    return /^\$([^$]+)\$$/.exec(fillText(exercise.choices[Number(entry)].text ?? '', field))?.[1];
  const preview = previewAnswer(field, String(entry));
  return 'tex' in preview ? preview.tex : undefined;
}

/** Of several fields, the first that is not right speaks for the stage. */
function StageFeedback({
  marks,
  labels,
  earlier,
}: {
  marks: (Mark | undefined)[];
  labels: string[];
  earlier: boolean;
}): VNode | null {
  const place = marks.findIndex((mark) => mark && mark.verdict !== 'right');
  if (place < 0 && marks.includes(undefined)) return null;
  const mark = marks[place] ?? marks.find((each) => each!.isCarried) ?? marks[0]!;
  if (earlier && mark.verdict === 'unreadable') return null;
  const reply = place < 0 && mark.isCarried ? CARRIED : mark.reply;
  const isPartly = mark.verdict === 'wrong' && marks.some((each) => each?.verdict === 'right');
  // The reply to what cannot be read is plain text, in which a label's formula has no place.
  const label = mark.verdict !== 'unreadable' && labels[place];
  const shown = {
    ...mark,
    reply: label ? `${label.replace(/\s*=(?=\$?$)/, '')}: ${reply}` : reply,
    verdict: isPartly ? 'partial' : mark.verdict,
  } as const;
  return <Feedback mark={shown} earlier={earlier} />;
}

function Stage({
  index,
  variant,
  answer = [],
  onChange,
  readOnly,
  marked,
  onCheck,
}: Props & { index: number }): VNode {
  const { stages } = variant.exercise;
  const stage = stages[index];
  const fields = useMemo(() => fieldsOf(variant, index), [variant]);
  const entries = fields.map((_, place) => answer[index]?.[place] ?? null);
  const lastMarks = fields.map((_, place) => marked?.mark.stages![index].fields[place]);
  const isMarked = entries.map((entry, place) => entry === (marked?.answer?.[index]?.[place] ?? null));
  const marks = lastMarks.map((mark, place) => (isMarked[place] ? mark : undefined));
  const change = (place: number, entry: Entries[number]): void =>
    onChange(
      stages.map((_, other) => (other === index ? entries.with(place, entry) : (answer[other] ?? []))),
    );
  const isGrid = stage.kind === 'numbers' || stage.kind === 'matrix';
  const text = useMemo(() => fillText(stage.text, fields[0] ?? variant), [variant]);

  return (
    <li data-stage={stage.kind}>
      <div role="group" aria-label={`Stage ${index + 1}`}>
        <FilledProse text={withBlankFilled(text, blankTex(fields, entries))} />
        {isGrid ? (
          <NumberGrid {...{ stage, variant, entries, marks, readOnly }} onChange={change} onEnter={onCheck} />
        ) : (
          fields.map((field) => (
            <AnswerField
              variant={field}
              answer={entries[0] ?? undefined}
              onChange={(entry) => change(0, entry as string | number)}
              onEnter={() => onCheck?.()}
              readOnly={readOnly}
            />
          ))
        )}
        {isAsked(stage) && onCheck && !readOnly && (
          <button type="button" class="stage-check" onClick={onCheck}>
            Check so far
          </button>
        )}
        <div role="status">
          {isAsked(stage) && (
            <StageFeedback
              marks={lastMarks}
              earlier={isMarked.includes(false)}
              labels={labelsOf(stage).map((label) => fillText(label, variant))}
            />
          )}
        </div>
      </div>
    </li>
  );
}

/** A calculation in stages, or a proof with blanks. */
export function Stages(props: Props): VNode {
  return (
    <ol class="stages">
      {props.variant.exercise.stages.map((_, index) => (
        <Stage {...props} index={index} />
      ))}
    </ol>
  );
}
