import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  labels: string[];
  action: string;
  /** Gets the fields' texts. What it throws is shown. */
  onSubmit: (...texts: string[]) => void;
  children?: ComponentChildren;
}

/** A few text fields and a button. The browser is asked to remember nothing, as the computer may be shared. */
export function TextForm({ labels, action, onSubmit, children }: Props): VNode {
  const [problem, setProblem] = useState('');
  return (
    <form
      class="homework-form"
      autocomplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        try {
          onSubmit(...Array.from(event.currentTarget.querySelectorAll('input'), ({ value }) => value));
        } catch (error) {
          setProblem((error as Error).message);
        }
      }}
    >
      {labels.map((label) => (
        <label key={label}>
          {label}
          <input type="text" class="typed" autocorrect="off" spellcheck={false} />
        </label>
      ))}
      {children}
      <button class="primary">{action}</button>
      <p class="field-problem" role="alert">
        {problem}
      </p>
    </form>
  );
}
