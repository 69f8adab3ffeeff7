import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { fitsInLink, OWN_LIMITS, type OwnExercise, type Wording } from '../../assessment/own/schema.ts';
import { suggestedWording } from '../../assessment/own/wording.ts';
import type { Entry } from '../../assessment/progress/progress.ts';
import { useJob } from '../../figures/runtime/use-job.ts';
import { useRested } from '../../figures/runtime/use-rested.ts';
import { watchScrollers } from '../../shared/browser/scrollers.ts';
import { Field } from '../homework/Field.tsx';
import { Practice } from '../practice/Practice.tsx';
import { AskFields } from './AskFields.tsx';
import { compose } from './compose.ts';
import { Fault, TextBox } from './controls.tsx';
import { formOf, readForm, type Form } from './form.ts';
import { ModelFields } from './ModelFields.tsx';
import { RangeFields } from './RangeFields.tsx';
import { TrialReport } from './TrialReport.tsx';
import type tryDraws from './try-draws.job.ts';

export interface EditorProps {
  before?: OwnExercise;
  /** The assignment's other own exercises, with which this one shares the room in the link. */
  others: OwnExercise[];
  onSave: (own: OwnExercise) => void;
  onCancel: () => void;
}

const TEXTS = {
  question: {
    label: 'Question',
    rows: 5,
    hint: '{{equations}} shows the model with a student’s numbers, and {{r}} their value of r. Put mathematics between dollar signs, as in $N^2$.',
  },
  hint: { label: 'Hint', rows: 2 },
  solution: {
    label: 'Solution',
    rows: 3,
    hint: '{{answer1}}, {{answer2}} and so on are what the solver found. “:4” rounds to four digits.',
  },
};
const NO_RESULTS = {};

function Preview({ exercise }: { exercise: Exercise }): VNode {
  const [entry, setEntry] = useState<Entry>();
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => watchScrollers(root.current!));
  return (
    <div ref={root} class="exercise own-preview">
      <Practice exercise={exercise} entry={entry} onEntry={setEntry} active results={NO_RESULTS} />
    </div>
  );
}

/** Texts that the teacher has not changed follow what is asked. */
function ownWords(before?: OwnExercise): Partial<Wording> {
  if (!before) return {};
  const suggested: Partial<Wording> = suggestedWording(before.ask);
  const keys = (['title', 'question', 'hint', 'solution'] as const).filter(
    (key) => before[key] !== suggested[key],
  );
  return Object.fromEntries(keys.map((key) => [key, before[key]]));
}

/** The form in which a teacher writes an exercise. */
export function Editor({ before, others, onSave, onCancel }: EditorProps): VNode {
  const [id] = useState(
    () => before?.id ?? `own-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`,
  );
  const [form, setForm] = useState(() => formOf(before));
  const [words, setWords] = useState(() => ownWords(before));
  const onEdit = (change: Partial<Form>): void => setForm((old) => ({ ...old, ...change }));
  const onWords = (change: Partial<Wording>): void => setWords((old) => ({ ...old, ...change }));

  const [restedForm, restedWords] = [useRested(form), useRested(words)];
  const { model, problem, fault } = useMemo(() => readForm(restedForm), [restedForm]);
  const job = useJob<typeof tryDraws>('try-draws', problem ?? null);
  const trial = job.stale ? undefined : job.value;
  const suggested = { title: 'My exercise', ...suggestedWording(problem?.ask ?? { kind: 'equilibrium' }) };
  const made = useMemo(
    () =>
      problem && trial?.versions.length
        ? compose({ id, ...problem, ...trial, ...suggested, ...restedWords }, before)
        : {},
    [problem, trial, restedWords],
  );
  const faultIn = (part?: string): string | undefined =>
    [fault, made.fault].find((each) => each && each.keys[0] === part)?.message;

  const isSettled = !job.pending && form === restedForm && words === restedWords;
  const hasRoom = !made.own || fitsInLink([...others, made.own]);
  const ready = isSettled && hasRoom ? made.own : undefined;
  const wording = { ...suggested, ...words };
  return (
    <section class="own-editor" aria-label="Your own exercise">
      <h3>1. The model</h3>
      <ModelFields text={form.model} problem={faultIn('model')} onText={(model) => onEdit({ model })} />
      {model && (
        <>
          <h3>2. Each student’s numbers</h3>
          <p class="muted">Tick the parameters that differ from student to student.</p>
          <RangeFields form={form} parameters={model.parameters} onEdit={onEdit} />
          <Fault message={faultIn('ranges')} />

          <h3>3. What to ask</h3>
          <AskFields form={form} model={model} onEdit={onEdit} />
          <Fault message={faultIn('ask') ?? job.error} />
          <div class="own-trial" aria-busy={job.pending}>
            {job.pending ? (
              <label>
                The solver is working out the answers. <progress value={job.progress} />
              </label>
            ) : (
              problem && trial && <TrialReport problem={problem} trial={trial} />
            )}
          </div>

          <h3>4. The wording</h3>
          <Field
            id="own-title"
            label="Name of the exercise"
            maxLength={OWN_LIMITS.title}
            value={wording.title}
            problem={faultIn('title')}
            onInput={({ currentTarget }) => onWords({ title: currentTarget.value })}
          />
          {(['question', 'hint', 'solution'] as const).map((key) => (
            <TextBox
              id={`own-${key}`}
              {...TEXTS[key]}
              value={wording[key]}
              problem={faultIn(key)}
              onText={(text) => onWords({ [key]: text })}
            />
          ))}
          {(words.question ?? words.hint ?? words.solution) !== undefined && (
            <p class="muted">
              Your wording stays as it is when you change what to ask.{' '}
              <button onClick={() => setWords({ title: wording.title })}>Use the suggested wording</button>
            </p>
          )}

          <h3>5. Try it as a student</h3>
          {made.exercise ? (
            <Preview key={JSON.stringify(problem)} exercise={made.exercise} />
          ) : (
            <p class="muted">It appears here once it has an answer, and nothing above is marked.</p>
          )}
          <Fault
            message={
              hasRoom
                ? faultIn(undefined)
                : `The link has room for ${OWN_LIMITS.bytes / 1000} kB of your own exercises. Shorten this one, or set it in another assignment.`
            }
          />
          {before && ready && ready.revision !== before.revision && (
            <p class="note caution">
              The numbers or answers have changed, so work already done on this exercise will not count.
            </p>
          )}
        </>
      )}
      <p class="own-actions">
        <button class="primary" disabled={!ready} onClick={() => onSave(ready!)}>
          {before ? 'Keep the changes' : 'Add to the assignment'}
        </button>
        <button onClick={onCancel}>Cancel</button>
      </p>
    </section>
  );
}
