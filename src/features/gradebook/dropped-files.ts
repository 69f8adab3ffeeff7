import { BATCH_LIMITS } from '../../assessment/gradebook/unpack.ts';
import type { AddedFile } from './mark-files.job.ts';

export const chosenFiles = (files: File[]): AddedFile[] => files.map((file) => ({ name: file.name, file }));

/** The files of a drop, with those in folders: Safari unpacks a zip as it downloads it. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<AddedFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return chosenFiles([...files]);
  const found: AddedFile[] = [];

  async function visit(entry: FileSystemEntry): Promise<void> {
    // One file past the limit is enough for a refusal.
    if (found.length > BATCH_LIMITS.files) return;
    const name = entry.fullPath.slice(1);
    try {
      if (entry.isFile) {
        const file = await new Promise<File>((give, fail) => (entry as FileSystemFileEntry).file(give, fail));
        found.push({ name, file });
        return;
      }
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const more = () => new Promise<FileSystemEntry[]>((give, fail) => reader.readEntries(give, fail));
      for (let part = await more(); part.length; part = await more())
        for (const each of part) await visit(each);
    } catch {
      found.push({ name });
    }
  }

  for (const entry of entries) await visit(entry);
  return found;
}
