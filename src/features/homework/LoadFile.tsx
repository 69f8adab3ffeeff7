import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { checkHandInSize, readHandIn, type HandIn } from '../../assessment/homework/hand-in.ts';
import { FileChooser } from '../../shared/browser/FileChooser.tsx';

interface Props {
  /** What it throws is shown, like the faults of the file itself. */
  onLoad: (handIn: HandIn) => void;
  /** What came of the last file. */
  children?: ComponentChildren;
}

export function LoadFile({ onLoad, children }: Props): VNode {
  const [problem, setProblem] = useState('');

  async function load([file]: File[]): Promise<void> {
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
        <FileChooser label="Load a hand-in file" onFiles={load} />
      </p>
      <div role="status">{problem ? <p class="note caution">{problem}</p> : children}</div>
    </div>
  );
}
