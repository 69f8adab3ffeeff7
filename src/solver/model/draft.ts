import { errorAt, InputError } from '../../shared/input-error.ts';
import { newNames } from './new-names.ts';
import { plainText } from './plain-text.ts';
import { readModel } from './read.ts';
import { splitStatements } from './statements.ts';
import type { Model } from './types.ts';

export interface Draft {
  /** What was typed, each character in its place, with a `par` line for each new name. */
  text: string;
  added: string[];
}

/** Makes a model of typed equations by declaring their unknown names as parameters. Throws a located `InputError`. */
export function completeModel(typed: string): Draft {
  const plainForm = plainText(typed);
  const { plain, end } = plainForm;
  const statements = plain.read(() => splitStatements(plainForm));
  const has = (wanted: string) => statements.definitions.some(({ kind }) => kind === wanted);
  const isFile = has('parameter') && (has('option') || end < typed.length);
  const whole = has('parameter') && modelOf(typed);
  // Outside a file, a name that had to be guessed at is better made a parameter.
  if (whole && (isFile || !whole.notes)) return { text: typed, added: [] };

  const added = plain.read(() => newNames(statements, has('parameter'), isFile));
  const head = typed.slice(0, end);
  // An `e` keeps the value that it would have undeclared, until its slider moves.
  const lines = added.map((name) => `par ${name}=${name === 'e' ? Math.E : 1}\n`);
  const gap = /(\\|\.\.\.)\s*$/.test(head) ? '\n\n' : head.endsWith('\n') ? '' : '\n';
  const text = added.length ? head + gap + lines.join('') + typed.slice(end) : typed;
  try {
    readModel(text);
  } catch (error) {
    // The lines added here are not on the reader's screen.
    const isPastTyped = error instanceof InputError && error.line > errorAt(typed, end, '').line;
    throw isPastTyped ? errorAt(typed, end, error.message) : error;
  }
  return { text, added };
}

function modelOf(text: string): Model | undefined {
  try {
    return readModel(text);
  } catch {
    return undefined;
  }
}
