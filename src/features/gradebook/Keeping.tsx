import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { readMarking, writeMarking, type SavedMarking } from '../../assessment/gradebook/saved-marking.ts';
import { BATCH_LIMITS } from '../../assessment/gradebook/unpack.ts';
import { fileName } from '../../assessment/homework/file-name.ts';
import { download } from '../../shared/browser/download.ts';
import { FileChooser } from '../../shared/browser/FileChooser.tsx';
import { decodeText } from '../../shared/decode-text.ts';
import type { KeptMarking } from './use-saved-marking.ts';

interface Props {
  kept: KeptMarking;
  title: string;
  onOpened: (marking: SavedMarking) => void;
  onErased: () => void;
}

/** Says where the marking is kept, and saves, opens or erases it. */
export function Keeping({ kept, title, onOpened, onErased }: Props): VNode {
  const [problem, setProblem] = useState<string>();
  const { marking } = kept;

  async function open([file]: File[]): Promise<void> {
    try {
      if (file.size > BATCH_LIMITS.unpackedBytes)
        throw new Error(`Saved marking may be ${BATCH_LIMITS.unpackedBytes / 1e6} MB at most.`);
      const opened = readMarking(decodeText(new Uint8Array(await file.arrayBuffer())), marking.key);
      kept.add(opened);
      onOpened(opened);
      setProblem(undefined);
    } catch (error) {
      setProblem(`${file.name}: ${(error as Error).message}`);
    }
  }

  function erase(): void {
    if (!confirm('Erase these hand-ins, the class list and your changes from this browser?')) return;
    kept.erase();
    onErased();
  }

  return (
    <section class="on-screen">
      <h2>Your marking</h2>
      <p>
        The hand-ins, the class list and your changes stay in this browser until you erase them. They hold
        students’ names, so erase them on a shared computer.
      </p>
      <div class="button-row">
        <button
          type="button"
          onClick={() =>
            download(fileName(title, ['marking'], 'json'), writeMarking(marking), 'application/json')
          }
        >
          Save the marking
        </button>
        <FileChooser label="Open saved marking" onFiles={open} />
        <button type="button" class="quiet" onClick={erase}>
          Erase the marking
        </button>
      </div>
      {(problem ?? kept.problem) && (
        <p class="field-problem" role="alert">
          {problem ?? kept.problem}
        </p>
      )}
    </section>
  );
}
