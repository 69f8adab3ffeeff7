import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { readAssignment, writeAssignment } from '../../assessment/homework/link.ts';
import { Field } from '../teach/Field.tsx';

/** Puts a pasted link's assignment into the address. `addressProblem` says what is wrong with the one there now. */
export function AskForLink({ addressProblem }: { addressProblem?: string }): VNode {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState(addressProblem);

  function open(event: Event): void {
    event.preventDefault();
    try {
      location.hash = writeAssignment(readAssignment(text));
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <form class="teach-link" onSubmit={open}>
      <Field
        id="assignment-link"
        label="Paste the link that you gave to your students"
        value={text}
        problem={problem}
        required
        spellcheck={false}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button class="primary">Open</button>
    </form>
  );
}
