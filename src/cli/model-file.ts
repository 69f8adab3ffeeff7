import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../shared/input-error.ts';
import { LIMITS } from '../solver/expression/limits.ts';
import { decodeText } from '../shared/decode-text.ts';
import { readModel } from '../solver/model/read.ts';
import type { Model } from '../solver/model/types.ts';

/** No encoding takes more than four bytes a character. */
const LARGEST_FILE = 4 * LIMITS.modelLength;

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder. Name an .ode file.',
  EACCES: 'You do not have permission to read this file.',
};

/** Reads a model from a file. An error's message starts with the path, and the line and column if there are any. */
export async function readModelFile(path: string): Promise<Model> {
  try {
    // Reading stops one byte past the limit, so a huge file or an endless pipe is refused at once.
    const bytes = await buffer(createReadStream(path, { end: LARGEST_FILE }));
    if (bytes.length > LARGEST_FILE)
      throw new Error(`This file is too large: a model may have at most ${LIMITS.modelLength} characters.`);
    return readModel(decodeText(bytes));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const place = error instanceof InputError ? `${path}:${error.line}:${error.column}` : path;
    throw new Error(`${place}: ${REASONS[code] ?? message}`, { cause: error });
  }
}
