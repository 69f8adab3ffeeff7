import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { FileChooser } from '../../shared/browser/FileChooser.tsx';
import type { AddedFile } from './mark-files.job.ts';
import { chosenFiles, droppedFiles } from './dropped-files.ts';

interface Props {
  onFiles: (files: AddedFile[]) => void;
  children: ComponentChildren;
}

/** The whole window takes a drop: a near miss would open the file in place of the gradebook. */
export function Intake({ onFiles, children }: Props): VNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const mounted = new AbortController();
    async function follow(event: DragEvent): Promise<void> {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') onFiles(await droppedFiles(event.dataTransfer));
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, follow, { signal: mounted.signal });
    return () => mounted.abort();
  }, [onFiles]);

  return (
    <div class={isOver ? 'intake over' : 'intake'}>
      <p>Drop the hand-ins here: files, folders, or the zip from your learning platform.</p>
      <FileChooser
        label="Choose hand-ins"
        multiple
        primary
        onFiles={(files) => onFiles(chosenFiles(files))}
      />
      {children}
    </div>
  );
}
