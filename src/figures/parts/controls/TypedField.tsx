import { createContext, type VNode } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { InputError } from '../../../shared/input-error.ts';

/** Shows, in a field's stead, what is wrong with it. It returns the function to call once that is mended. */
export const ProblemContext = createContext<((problem: string) => () => void) | undefined>(undefined);

interface Props {
  label: string;
  /** The text of the present value. */
  text: string;
  /** Takes what was typed, or throws an error whose message tells the reader what is wrong with it. */
  onEnter: (text: string) => void;
  /** Reads at every keystroke, instead of on Enter and on leaving the field. */
  live?: boolean;
  /** Asks a phone for its number pad, which has no minus sign. */
  unsigned?: boolean;
  class?: string;
}

/** A text field that keeps what was typed, and says what is wrong with it, until it can be read. */
export function TypedField({ label, text, onEnter, live, unsigned, class: className = '' }: Props): VNode {
  const [draft, setDraft] = useState<{ text: string; problem?: string }>();
  const shown = useRef(text);
  // A value that changes from outside, as by a preset, replaces the draft.
  if (shown.current !== text && draft && draft.text !== text) setDraft(undefined);
  shown.current = text;
  const report = useContext(ProblemContext);
  const problem = draft?.problem;
  useLayoutEffect(() => (problem ? report?.(problem) : undefined), [problem]);

  function read(typed: string): void {
    try {
      onEnter(typed);
      setDraft(undefined);
    } catch (error) {
      const place = error instanceof InputError && typed.trim() ? `At character ${error.column}: ` : '';
      setDraft({ text: typed, problem: place + (error as Error).message });
    }
  }

  return (
    <>
      <input
        type="text"
        class={`typed ${className}`}
        aria-label={label}
        aria-invalid={Boolean(problem)}
        inputMode={unsigned ? 'decimal' : 'text'}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={draft?.text ?? text}
        onInput={({ currentTarget }) =>
          live ? read(currentTarget.value) : setDraft({ text: currentTarget.value })
        }
        onChange={({ currentTarget }) => read(currentTarget.value)}
      />
      {problem && !report && (
        <span class="field-problem" role="alert">
          {problem}
        </span>
      )}
    </>
  );
}
