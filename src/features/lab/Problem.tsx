import type { VNode } from 'preact';
import { InputError } from '../../shared/input-error.ts';

export interface Fault {
  error: Error;
  /** The text in which the error lies. */
  text?: string;
  /** The file that the text came from. */
  file?: string;
}

/** How many characters show on each side of a fault. */
const CONTEXT = 24;

function Excerpt({ text, error: { line, column } }: { text: string; error: InputError }): VNode {
  const characters = [...(text.split('\n')[line - 1] ?? '')];
  const at = column - 1;
  return (
    <code>
      {at > CONTEXT && '…'}
      {characters.slice(Math.max(0, at - CONTEXT), at).join('')}
      <mark>{characters[at] ?? '\u00a0'}</mark>
      {characters.slice(column, column + CONTEXT).join('')}
      {characters.length > column + CONTEXT && '…'}
    </code>
  );
}

/** What is wrong with a model's text, and where. */
export function Problem({ error, text, file }: Fault): VNode {
  const located = error instanceof InputError;
  const place = located && `${file ? 'line' : 'Line'} ${error.line}, character ${error.column}`;
  const where = [file, place].filter(Boolean).join(', ');
  return (
    <p class="lab-problem">
      {where && `${where}: `}
      {error.message} {file && 'Nothing has changed.'}
      {located && text && <Excerpt text={text} error={error} />}
    </p>
  );
}
