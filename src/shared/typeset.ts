import katex from 'katex';

/** Of a rule or a space, since a link may bring a teacher's TeX. */
const LARGEST_EMS = 30;

const SPECIES: Record<string, string> = { x: 'prey', y: 'predator' };

/** TeX as HTML with MathML. Throughout the course x is the prey and y the predator, so they get those colours. */
export function renderMath(tex: string, display = false): string {
  return (
    katex
      .renderToString(tex, {
        displayMode: display,
        throwOnError: true,
        strict: 'error',
        maxSize: LARGEST_EMS,
      })
      // KaTeX joins neighbouring letters in one span.
      .replace(/(?<=class="mord mathnormal[^>]*>)[^<]+/g, (letters) =>
        letters.replace(/[xy]/g, (letter) => `<span class="${SPECIES[letter]}">${letter}</span>`),
      )
  );
}

/** Browsers break a line between a formula and its comma unless the comma sits in the formula's last box. */
export function renderInlineMath(tex: string, punctuation: string): string {
  const html = renderMath(tex);
  if (!punctuation) return html;
  return html
    .replace('</mrow><annotation', `<mtext>${punctuation}</mtext></mrow><annotation`)
    .replace(/(<\/span>){3}$/, (end) => `<span class="after-math">${punctuation}</span>${end}`);
}

export const PUNCTUATION_AFTER_MATH = /^[.,;:?!)]+/;

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A line of plain text with `$…$` formulas, such as a title, as HTML. */
export function renderLine(text: string): string {
  const pieces = text.split('$');
  if (pieces.length % 2 === 0) throw new Error(`A formula is not closed with $ in "${text}".`);
  return pieces
    .map((piece, index) =>
      index % 2
        ? renderInlineMath(piece, PUNCTUATION_AFTER_MATH.exec(pieces[index + 1])?.[0] ?? '')
        : escapeHtml(index ? piece.replace(PUNCTUATION_AFTER_MATH, '') : piece),
    )
    .join('');
}
