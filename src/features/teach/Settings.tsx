import type { TargetedEvent, VNode } from 'preact';
import { Field } from '../homework/Field.tsx';
import type { Draft, Problems } from './draft.ts';

interface Props {
  draft: Draft;
  due?: number;
  problems: Problems;
  onEdit: (change: Partial<Draft>) => void;
}

function describeSolutions({ attempts, feedback, holdSolutions }: Draft): string {
  if (holdSolutions) return 'All open once the work is due.';
  if (attempts.trim()) return `Each opens after ${feedback ? 'a right answer or ' : ''}the last attempt.`;
  return feedback
    ? 'Each opens after a right answer.'
    : 'None opens without feedback or a limit on attempts.';
}

export function Settings({ draft, due, problems, onEdit }: Props): VNode {
  // A date or time that is partly filled in has no value, and shows itself only when the field is left.
  const moment = (name: 'date' | 'time') => {
    const read = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
      onEdit({ [name]: currentTarget.validity.badInput ? null : currentTarget.value });
    return { type: name, value: draft[name] ?? '', problem: problems[name], onInput: read, onBlur: read };
  };
  const switches = [
    { name: 'feedback', label: 'Show feedback', hint: 'Students see at once if an answer is right.' },
    { name: 'solutions', label: 'Show solutions', hint: describeSolutions(draft) },
    {
      name: 'holdSolutions',
      label: 'Hold solutions until the work is due',
      hint: 'The student’s own clock decides. An exercise takes no late answer once its solution is opened.',
    },
  ] as const;
  const isPast = due !== undefined && due < Date.now();
  return (
    <div class="teach-settings">
      <Field
        id="title"
        label="Title"
        value={draft.title}
        problem={problems.title}
        onInput={({ currentTarget }) => onEdit({ title: currentTarget.value })}
      />
      <div class="labelled-field">
        <label for="instructions">Instructions</label>
        <textarea
          id="instructions"
          class="typed"
          rows={3}
          value={draft.instructions}
          aria-invalid={Boolean(problems.instructions)}
          aria-describedby="instructions-note"
          onInput={({ currentTarget }) => onEdit({ instructions: currentTarget.value })}
        />
        <span
          id="instructions-note"
          class={problems.instructions ? 'field-problem' : 'muted'}
          aria-live="polite"
        >
          {problems.instructions ?? 'Plain text, such as where to hand in. It may be empty.'}
        </span>
      </div>
      <Field
        id="attempts"
        label="Attempts per exercise"
        hint="Empty for no limit."
        inputMode="numeric"
        value={draft.attempts}
        problem={problems.attempts}
        onInput={({ currentTarget }) => onEdit({ attempts: currentTarget.value })}
      />
      <Field
        id="due-date"
        label="Due date"
        hint={isPast ? 'This is in the past.' : 'Empty for none.'}
        {...moment('date')}
      />
      <Field id="due-time" label="Due time" hint="In your time zone." {...moment('time')} />
      {switches.map(({ name, label, hint }) => (
        <label class="teach-switch">
          <input
            type="checkbox"
            checked={draft[name]}
            disabled={name === 'holdSolutions' && !draft.solutions}
            onChange={({ currentTarget }) => onEdit({ [name]: currentTarget.checked })}
          />
          <span>
            {label}. <span class="muted">{hint}</span>
          </span>
        </label>
      ))}
    </div>
  );
}
