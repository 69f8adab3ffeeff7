import type { InputHTMLAttributes, VNode } from 'preact';

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  id: string;
  label: string;
  hint?: string;
  problem?: string;
}

/** A labelled field, with a line beneath it for a hint or for what is wrong. */
export function Field({ label, hint, problem, ...input }: Props): VNode {
  return (
    <div class="labelled-field">
      <label for={input.id}>{label}</label>
      <input
        class="typed"
        autocomplete="off"
        aria-invalid={Boolean(problem)}
        aria-describedby={`${input.id}-note`}
        {...input}
      />
      <span id={`${input.id}-note`} class={problem ? 'field-problem' : 'muted'} aria-live="polite">
        {problem ?? hint}
      </span>
    </div>
  );
}
