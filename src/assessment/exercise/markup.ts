export type Inline =
  { type: 'text' | 'math'; text: string } | { type: 'emphasis' | 'strong'; parts: Inline[] };

type Block = { type: 'paragraph'; parts: Inline[] } | { type: 'display'; tex: string };

/** Splitting by it leaves the formulas, with their dollar signs, at the odd places. */
export const MATH = /(\$\$[^$]+\$\$|\$[^$]+\$)/;

/** Emphasis may hold formulas, and a star inside a formula is no markup. */
const INLINE = /\$([^$]+)\$|(\*\*?)(?=[^\s*])((?:\$[^$]+\$|[^$*])+?)(?<!\s)\2/g;

function parseInline(text: string): Inline[] {
  const parts: Inline[] = [];
  let at = 0;
  function takeWords(end?: number): void {
    const words = text.slice(at, end);
    if (words.includes('$')) throw new Error(`A formula is not closed with $ in “${text}”.`);
    if (words)
      parts.push({ type: 'text', text: words.replace(/[ \t\n]+/g, ' ').replace(/(?<=\p{L})'/gu, '’') });
  }
  for (const { 0: whole, 1: tex, 2: stars, 3: inner, index } of text.matchAll(INLINE)) {
    takeWords(index);
    if (tex) parts.push({ type: 'math', text: tex });
    else parts.push({ type: stars === '*' ? 'emphasis' : 'strong', parts: parseInline(inner) });
    at = index + whole.length;
  }
  takeWords();
  return parts;
}

/** Reads a filled text: paragraphs, *emphasis*, **strong**, $inline$ and $$display$$ TeX. All else is plain text. */
export function parseText(filled: string): Block[] {
  const blocks: Block[] = [];
  let prose = '';
  function endProse(): void {
    for (const paragraph of prose.split(/\n\s*\n/)) {
      if (paragraph.trim()) blocks.push({ type: 'paragraph', parts: parseInline(paragraph.trim()) });
    }
    prose = '';
  }
  filled.split(MATH).forEach((piece, index) => {
    if (index % 2 && piece.startsWith('$$')) {
      endProse();
      blocks.push({ type: 'display', tex: piece.slice(2, -2).trim() });
    } else prose += piece;
  });
  endProse();
  return blocks;
}
