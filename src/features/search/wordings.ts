const BRITISH: [RegExp, string][] = [
  [/(\w{3}[iy])z(?=e|ing|ation)/g, '$1s'],
  [/\b(cent|met|fib)er(?=s?\b)/g, '$1re'],
  [/\b(behavi|neighb|col|fav|vig)or(?!ous)/g, '$1our'],
  [/\b(def|off)ense/g, '$1ence'],
  [/\b(model|label|cancel|travel|spiral)(?=ed|ing)/g, '$1l'],
];

/** Endings that the index treats as forms of one word. */
const ENDING = /(?<=\w{3})(ations?|ities|ity|ies|ing|ions?|ally|al|ly|ed|es|[esy])$/;

/** In lower case, without accents, and with spaces in place of dashes and other marks. */
export function plain(text: string): string {
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented
    .toLowerCase()
    .replace(/['’]s\b/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The ways to put a query: in the course's own spelling and terms, and then as it was typed. */
export function wordingsOf(query: string, synonyms: Record<string, string[]>): string[] {
  const british = BRITISH.reduce((text, [from, to]) => text.replace(from, to), plain(query));
  const terms = new Map(
    Object.entries(synonyms).flatMap(([term, others]) =>
      others.map((other) => [plain(other), term] as const),
    ),
  );
  const longestFirst = [...terms.keys()].sort((first, second) => second.length - first.length);
  const own = british.replace(
    new RegExp(`\\b(${longestFirst.join('|')})s?\\b`, 'g'),
    (whole, other: string) => terms.get(other) ?? whole,
  );
  const wordings = [own, british, query];
  // Of wordings that differ only in their marks, the last has those that the reader typed.
  return [...new Map(wordings.map((wording) => [plain(wording), wording])).values()];
}

/** Pagefind cuts a word that it lacks down to one that it has, such as "isocline" to "is". That is no match. */
export function hasEveryWord(text: string, query: string): boolean {
  const words = ` ${plain(text)}`;
  // Chinese has no spaces between its words.
  const startOf = (word: string): string =>
    /\p{sc=Han}/u.test(word) ? word : ` ${word.replace(ENDING, '')}`;
  return plain(query)
    .split(' ')
    .every((word) => words.includes(startOf(word)));
}
