import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../shared/input-error.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'You do not have permission to read this file.',
};

interface FileKind<Content> {
  /** Such as "an .ode file". */
  name: string;
  /** In bytes, and as a sentence's end for the user. */
  largest: number;
  limit: string;
  read(bytes: Uint8Array): Content;
}

/** An error's message starts with the path, and the line and column if there are any. */
export async function readFileOf<Content>(
  path: string,
  { name, largest, limit, read }: FileKind<Content>,
): Promise<Content> {
  try {
    // Reading stops one byte past the limit, so a huge file or an endless pipe is refused at once.
    const bytes = await buffer(createReadStream(path, { end: largest }));
    if (bytes.length > largest) throw new Error(`This file is too large: ${limit}.`);
    return read(bytes);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const place = error instanceof InputError ? `${path}:${error.line}:${error.column}` : path;
    const reason = code === 'EISDIR' ? `This is a folder. Name ${name}.` : (REASONS[code] ?? message);
    throw new Error(`${place}: ${reason}`, { cause: error });
  }
}
