import { errorAt, InputError } from '../../shared/input-error.ts';

export type Piece = Traced | string;

/** A text that is being rewritten. Each character knows where it was typed, so that an error can point there. */
export class Traced {
  readonly text: string;
  private readonly typed: string;
  /** One more than the text has characters: the last is where it ends. */
  private readonly origins: number[];

  constructor(typed: string, text = typed, origins = Array.from({ length: text.length + 1 }, (_, at) => at)) {
    this.typed = typed;
    this.text = text;
    this.origins = origins;
  }

  originOf(offset: number): number {
    return this.origins[Math.min(offset, this.text.length)];
  }

  slice(start: number, end = this.text.length): Traced {
    return new Traced(this.typed, this.text.slice(start, end), this.origins.slice(start, end + 1));
  }

  trim(): Traced {
    const end = this.text.trimEnd().length;
    return this.slice(Math.min(this.text.length - this.text.trimStart().length, end), end);
  }

  /** What takes this text's place. New words count as typed where the piece before them ended. */
  becomes(...pieces: Piece[]): Traced {
    const origins: number[] = [];
    let [text, place] = ['', this.origins[0]];
    for (const piece of pieces) {
      const isNew = typeof piece === 'string';
      const words = isNew ? piece : piece.text;
      for (let at = 0; at < words.length; at++) origins.push(isNew ? place : piece.origins[at]);
      text += words;
      if (!isNew) place = piece.origins.at(-1)!;
    }
    return new Traced(this.typed, text, [...origins, this.origins.at(-1)!]);
  }

  /** Replaces every match. A function is given the match and its groups, of which an unmatched one is empty. */
  replace(pattern: RegExp, by: string | ((...groups: Traced[]) => Piece[])): Traced {
    const pieces: Piece[] = [];
    let done = 0;
    for (const match of this.text.matchAll(new RegExp(pattern, `${pattern.flags.replace('g', '')}gd`))) {
      const groups = [...match.indices!].map((range) => this.slice(...(range ?? [match.index, match.index])));
      pieces.push(
        this.slice(done, match.index),
        groups[0].becomes(...(typeof by === 'string' ? [by] : by(...groups))),
      );
      done = match.index + match[0].length;
    }
    return pieces.length ? this.becomes(...pieces, this.slice(done)) : this;
  }

  /** Cuts the text where `separator` matches `mask`, which is the text itself or a stand-in of its length. */
  split(separator: RegExp, mask = this.text): Traced[] {
    let start = 0;
    const parts = [...mask.matchAll(new RegExp(separator, 'g'))].map(({ 0: found, index }) => {
      const part = this.slice(start, index);
      start = index + found.length;
      return part;
    });
    return [...parts, this.slice(start)].map((part) => part.trim()).filter(({ text }) => text);
  }

  fail(message: string, offset = 0): InputError {
    return errorAt(this.typed, this.originOf(offset), message);
  }

  /** Runs a reader of the rewritten text, and moves the place of its error to what was typed. */
  read<Result>(reader: (text: string) => Result): Result {
    try {
      return reader(this.text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const lines = this.text.split('\n').slice(0, error.line);
      const before = [...lines.pop()!].slice(0, error.column - 1).join('');
      throw this.fail(error.message, [...lines, before].join('\n').length);
    }
  }
}
