import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { markFiles, type Batch } from '../../assessment/gradebook/mark-files.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import type { Stage } from '../../solver/numerics/stages.ts';

/** Only workers have it, so the page's types leave it out. */
declare const FileReaderSync: new () => { readAsArrayBuffer: (file: Blob) => ArrayBuffer };

export interface AddedFile {
  /** With the folders that it was dropped in. */
  name: string;
  /** Missing if the browser could not open it. */
  file?: File;
}

interface Input {
  assignment: Assignment;
  exercises: Exercise[];
  files: AddedFile[];
}

function read(file?: File): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file!));
  } catch {
    throw new Error(
      'This could not be read. It may have been moved, or not yet be downloaded: add it again.',
    );
  }
}

export default function markAdded({ assignment, exercises, files }: Input): Generator<Stage<Batch>, Batch> {
  const sources = files.map(({ name, file }) => ({ name, size: file?.size ?? 1, read: () => read(file) }));
  return markFiles(assignment, exercises, sources);
}
