import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Field } from './Field.tsx';

interface Props {
  label: string;
  action: string;
  primary?: boolean;
  /** What is wrong with the link in the page's address. */
  addressProblem?: string;
  /** What it throws is shown at the field. */
  onOpen: (link: string) => void;
}

/** Takes an assignment's link. */
export function LinkForm({ label, action, primary, addressProblem, onOpen }: Props): VNode {
  const form = useRef<HTMLFormElement>(null);
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    setProblem(addressProblem);
    if (addressProblem) form.current!.querySelector('input')!.focus();
  }, [addressProblem]);

  function open(event: Event): void {
    event.preventDefault();
    if (!text.trim()) return setProblem('Paste the link here first.');
    try {
      onOpen(text);
      setText('');
      setProblem(undefined);
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <form ref={form} class="link-row" onSubmit={open}>
      <Field
        id="assignment-link"
        label={label}
        value={text}
        problem={problem}
        spellcheck={false}
        onInput={({ currentTarget }) => {
          setText(currentTarget.value);
          setProblem(undefined);
        }}
      />
      <button class={primary ? 'primary' : undefined}>{action}</button>
    </form>
  );
}
