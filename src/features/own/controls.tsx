import type { TextareaHTMLAttributes, VNode } from 'preact';

interface ChoiceProps<Value extends string> {
  id: string;
  label: string;
  value: Value | '';
  /** Each value's words. */
  options: Record<Value, string>;
  onChoose: (value: Value) => void;
}

export function Choice<Value extends string>({
  id,
  label,
  value,
  options,
  onChoose,
}: ChoiceProps<Value>): VNode {
  return (
    <div class="labelled-field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChoose(currentTarget.value as Value)}>
        {!value && <option value="">Choose…</option>}
        {Object.entries<string>(options).map(([each, words]) => (
          <option value={each}>{words}</option>
        ))}
      </select>
    </div>
  );
}

interface TextBoxProps extends TextareaHTMLAttributes<HTMLTextAreaElement> {
  id: string;
  label: string;
  hint?: string;
  problem?: string;
  onText: (text: string) => void;
}

export function TextBox({ label, hint, problem, onText, ...box }: TextBoxProps): VNode {
  return (
    <div class="labelled-field">
      <label for={box.id}>{label}</label>
      <textarea
        aria-invalid={Boolean(problem)}
        aria-describedby={`${box.id}-note`}
        onInput={({ currentTarget }) => onText(currentTarget.value)}
        {...box}
      />
      <span id={`${box.id}-note`} class={problem ? 'field-problem' : 'muted'} aria-live="polite">
        {problem ?? hint}
      </span>
    </div>
  );
}

export const Fault = ({ message }: { message?: string }): VNode => (
  <p class="field-problem" aria-live="polite">
    {message}
  </p>
);
