import type { TargetedEvent, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { checkStudent } from '../../assessment/homework/hand-in.ts';

/** Asks for a name and an ID. The browser is asked to remember neither, as the computer may be shared. */
export function SignIn({ onStudent }: { onStudent: (student: { name: string; id: string }) => void }): VNode {
  const [problem, setProblem] = useState('');

  function start(event: TargetedEvent<HTMLFormElement>): void {
    event.preventDefault();
    const [name, id] = event.currentTarget.querySelectorAll('input');
    try {
      onStudent(checkStudent(name.value, id.value));
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <form class="sign-in" autocomplete="off" onSubmit={start}>
      {['Your name', 'Student ID'].map((label) => (
        <label>
          {label}
          <input type="text" class="typed" autocorrect="off" spellcheck={false} />
        </label>
      ))}
      <p class="field-problem" role="alert">
        {problem}
      </p>
      <p class="muted">
        Your numbers follow from your ID, so type it exactly as your teacher has it, with any leading zeros.
        Your work is kept in this browser.
      </p>
      <button class="primary">Start</button>
    </form>
  );
}
