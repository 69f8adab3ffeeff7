import { decodeText } from '../shared/decode-text.ts';
import { LIMITS } from '../solver/expression/limits.ts';
import { readModel } from '../solver/model/read.ts';
import type { Model } from '../solver/model/types.ts';
import { readFileOf } from './read-file.ts';

export function readModelFile(path: string): Promise<Model> {
  return readFileOf(path, {
    name: 'an .ode file',
    // No encoding takes more than four bytes a character.
    largest: 4 * LIMITS.modelLength,
    limit: `a model may have at most ${LIMITS.modelLength} characters`,
    read: (bytes) => readModel(decodeText(bytes)),
  });
}
