/** The source of a regular expression, with the `u` flag, for a name. */
export const NAME = '[\\p{Lu}\\p{Ll}\\p{Lo}][\\p{Lu}\\p{Ll}\\p{Lo}\\d_₀-₉]*';

/** Replaces what word processors and input methods type with plain signs. Every character keeps its place. */
export function plainCharacters(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−‐-―﹣]/g, '-')
    .replace(/[·⋅×∗•∙✕]/g, '*')
    .replace(/[÷∕⁄]/g, '/')
    .replace(/[′’‘´]/g, "'")
    .replace(/ˆ/g, '^')
    .replace(/。/g, '.')
    .replace(/[^\S\r\n]|[\u00ad\u200b-\u200f\u202a-\u202e\u2060]/g, ' ');
}
