import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { checkHandInSize, readHandIn, type HandIn } from '../../assessment/homework/hand-in.ts';

interface Props {
  /** What it throws is shown, like the faults of the file itself. */
  onLoad: (handIn: HandIn) => void;
  /** What came of the last file. */
  children?: ComponentChildren;
}

export function LoadFile({ onLoad, children }: Props): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState('');

  async function load(): Promise<void> {
    const [file] = picker.current!.files ?? [];
    if (!file) return;
    // Otherwise the same file could not be chosen twice.
    picker.current!.value = '';
    try {
      checkHandInSize(file.size);
      onLoad(readHandIn(new Uint8Array(await file.arrayBuffer())));
      setProblem('');
    } catch (error) {
      setProblem(`${file.name}: ${(error as Error).message} Nothing has changed.`);
    }
  }

  return (
    <div class="homework-load">
      <p class="button-row">
        <span class="muted">Began on another device?</span>
        <button type="button" onClick={() => picker.current!.click()}>
          Load a hand-in file
        </button>
        <input ref={picker} type="file" hidden onChange={load} />
      </p>
      <div role="status">{problem ? <p class="note caution">{problem}</p> : children}</div>
    </div>
  );
}
