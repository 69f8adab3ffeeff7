// In the order of Unicode, from α; the gap is the final sigma.
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho  sigma tau upsilon phi chi psi omega';
const SMALL_ALPHA = 0x3b1;
const CAPITAL_ALPHA = 0x391;

/** β → beta, Δ → Delta; any other character stays. */
export function spellGreek(letter: string): string {
  const small = letter.toLowerCase();
  const word = GREEK.split(' ')[small.charCodeAt(0) - SMALL_ALPHA];
  if (!word) return letter;
  return small === letter ? word : word[0].toUpperCase() + word.slice(1);
}

/** beta → β, Delta → Δ. */
export function greekLetter(word: string): string | undefined {
  const index = word ? GREEK.split(' ').indexOf(word.toLowerCase()) : -1;
  if (index < 0) return undefined;
  return String.fromCharCode((word[0] < 'a' ? CAPITAL_ALPHA : SMALL_ALPHA) + index);
}

/** The one spelling that β and beta share. It keeps k_1 apart from k1. */
export function literalSpelling(name: string): string {
  return /^\w*$/.test(name) ? name : name.normalize('NFKC').replace(/[Α-ω]/g, spellGreek);
}

/** The one spelling that β and beta share, and likewise a_0, a0 and a₀. */
export function plainSpelling(name: string): string {
  return literalSpelling(name).replace(/_(?=\d)/g, '');
}

/** The spelling under which a word may be built in. `PI` is π, but Π is a name like any other. */
export function builtInSpelling(word: string): string {
  return word === 'Π' ? word : plainSpelling(word).toLowerCase();
}

/** How a name is set in print: a0 as a with the subscript 0, beta as β. The subscript may be empty. */
export function displayName(name: string): { base: string; subscript: string } {
  const [, base, subscript] = /^(.+?)(?:_(?=.)|(?=\d*$))(.*)$/u.exec(name.normalize('NFKC')) ?? [
    '',
    name,
    '',
  ];
  return { base: greekLetter(base) ?? base, subscript: greekLetter(subscript) ?? subscript };
}
