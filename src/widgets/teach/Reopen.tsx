import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { readAssignment } from '../../assessment/homework/link.ts';
import { Field } from './Field.tsx';

interface Props {
  addressProblem?: string;
  onOpen: (assignment: Assignment) => void;
}

export function Reopen({ addressProblem, onOpen }: Props): VNode {
  const form = useRef<HTMLFormElement>(null);
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    setProblem(addressProblem);
    if (addressProblem) form.current!.querySelector('input')!.focus();
  }, [addressProblem]);

  function open(event: Event): void {
    event.preventDefault();
    if (!text.trim()) return setProblem('Paste the link that you gave to your students.');
    try {
      onOpen(readAssignment(text));
      setText('');
      setProblem(undefined);
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <form ref={form} class="teach-link" onSubmit={open}>
      <Field
        id="earlier-link"
        label="Set one already? Paste its link to edit or mark it"
        value={text}
        problem={problem}
        spellcheck={false}
        onInput={({ currentTarget }) => {
          setText(currentTarget.value);
          setProblem(undefined);
        }}
      />
      <button>Reopen</button>
    </form>
  );
}
