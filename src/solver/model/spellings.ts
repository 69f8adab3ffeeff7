import { errorAt } from '../../shared/input-error.ts';
import type { NameUse } from '../expression/scope.ts';
import { literalSpelling } from '../expression/symbols.ts';

const isRespelt = ({ typed, name }: NameUse): boolean => literalSpelling(typed) !== literalSpelling(name);

/**
 * To XPPAUT r and R are one name, and in a paper they are two. Where the formulas use both spellings, this gives a
 * note on how they were read; where the two are multiplied together, it asks.
 */
export function notesOnSpellings(source: string, uses: NameUse[]): string[] {
  const ordered = uses.toSorted((a, b) => a.offset - b.offset);
  const notes = ordered.flatMap((use, index) => {
    const { typed, name, offset } = use;
    if (name === 'e' && /^ *\^/.test(source.slice(offset + typed.length)))
      return 'In a power of e, the model’s own e is used. For Euler’s number, write exp(…).';
    if (!isRespelt(use)) return [];
    const isTwin = (other: NameUse) => other.name === name && !isRespelt(other);
    const isMultiplied = [ordered[index - 1], ordered[index + 1]].some((other) => {
      const [first, second] = other?.offset < offset ? [other, use] : [use, other];
      return (
        other &&
        isTwin(other) &&
        /^[ *]*$/.test(source.slice(first.offset + first.typed.length, second.offset))
      );
    });
    const advice = `If it is a parameter of its own, add “par ${typed}=…”.`;
    if (isMultiplied)
      throw errorAt(source, offset, `Is ${typed} the same as ${name}? Then spell both alike. ${advice}`);
    return name === 't' || uses.some(isTwin)
      ? `${typed} is read as ${name === 't' ? 'the time t' : name}. ${advice}`
      : [];
  });
  return [...new Set(notes)];
}
