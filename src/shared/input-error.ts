/** A fault in what somebody typed. Line and column count from 1, and the message leaves them out. */
export class InputError extends Error {
  line: number;
  column: number;

  constructor(message: string, line = 1, column = 1) {
    super(message);
    this.name = 'InputError';
    this.line = line;
    this.column = column;
  }
}

export function errorAt(text: string, offset: number, message: string): InputError {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return new InputError(message, lines.length, [...lines.at(-1)!].length + 1);
}
