/** The text with everything inside brackets masked, so that a search finds only what stands outside them. */
export function maskBrackets(text: string): string {
  let depth = 0;
  return text.replace(/[^]/g, (character) => {
    if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    const shown = depth > 0 ? '_' : character;
    if ('([{'.includes(character)) depth++;
    return shown;
  });
}

/** Where the bracket at `open` is closed; −1 if it never is. */
export function closerOf(text: string, open: number, [openers, closers] = ['([{', ')]}']): number {
  for (let at = open, depth = 0; at < text.length; at++) {
    if (openers.includes(text[at])) depth++;
    else if (closers.includes(text[at]) && --depth === 0) return at;
  }
  return -1;
}
