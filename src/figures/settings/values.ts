// The values that settings are made of. Each message finishes the words "but expected …".
// Stored lab links are checked against these limits, so a limit may widen but never narrow.
import * as v from 'valibot';
import { strictKeys } from '../../shared/check-data.ts';
import { isObject } from '../../shared/is-object.ts';
import { LIMITS } from '../../solver/expression/limits.ts';

type Schema<Value> = v.GenericSchema<Value>;

/** What a value says about the model. The build checks it against the model; a schema alone cannot. */
export type Role =
  'formula' | 'formula-in-time' | 'constant' | 'sentence' | 'variable' | 'by-parameter' | 'mark';

export function withRole<Value>(role: Role, schema: Schema<Value>): Schema<Value> {
  return v.pipe(schema, v.metadata({ role }));
}

const LARGEST = 1e100;
/** A narrower range, for the size of its ends, has too few numbers in it to draw. */
const NARROWEST = 1e-12;

export function between(
  low: number,
  high: number,
  expected = `a number from ${low} to ${high}`,
): Schema<number> {
  return v.message(v.pipe(v.number(), v.minValue(low), v.maxValue(high)), expected);
}

export function whole(most: number): Schema<number> {
  const expected = `a whole number from 0 to ${most}`;
  return v.pipe(between(0, most, expected), v.integer(expected));
}

export function text(longest: number, what = 'text'): Schema<string> {
  return v.pipe(v.string(`${what} in quotes`), v.maxLength(longest, `at most ${longest} characters`));
}

export function oneOf<const Choice extends string | number>(
  choices: readonly Choice[],
  what = '',
): Schema<Choice> {
  return v.picklist(choices, `one of ${what}${choices.join(', ')}`);
}

export function list<Item>(item: Schema<Item>, most: number, fewest = 0): Schema<Item[]> {
  const expected = `a list of ${fewest ? `${fewest} to` : 'at most'} ${most} items in square brackets`;
  return v.message(v.pipe(v.array(item), v.minLength(fewest), v.maxLength(most)), expected);
}

export function pair<Item>(item: Schema<Item>, expected: string): Schema<[Item, Item]> {
  return v.pipe(
    v.custom<[Item, Item]>((value) => Array.isArray(value) && value.length === 2, expected),
    v.tuple([item, item]),
  );
}

/** Valibot takes a list for an object, and passes over the keys that every object inherits, such as `__proto__`. */
function plainObject<Value>(expected: string): Schema<Value> {
  return v.custom<Value>(
    (value) => isObject(value) && !Object.keys(value).some((key) => key in Object.prototype),
    expected,
  );
}

/** The type of a group of settings, as an author writes them. */
export type Settings<Entries extends v.ObjectEntries> = v.InferInput<
  v.StrictObjectSchema<Entries, undefined>
>;

/** An object with these keys and no others. */
export function shape<Entries extends v.ObjectEntries>(entries: Entries): Schema<Settings<Entries>> {
  return v.pipe(
    plainObject<Settings<Entries>>(`an object in braces, with keys among ${Object.keys(entries).join(', ')}`),
    strictKeys(entries) as Schema<Settings<Entries>>,
  );
}

export const name: Schema<string> = v.message(
  v.pipe(
    v.string(),
    v.regex(/^[\p{L}\p{M}\p{N}_]{1,64}$/u),
    v.check((value) => !(value in Object.prototype)),
  ),
  'a name made of letters, digits and _',
);

/** An object with names of the writer's choice. */
export function named<Item>(item: Schema<Item>, most: number, fewest = 0): Schema<Record<string, Item>> {
  const count = `${fewest === most ? 'exactly' : 'at most'} ${most} ${most === 1 ? 'name' : 'names'}`;
  return v.pipe(
    plainObject<Record<string, Item>>('names with their values in braces, as in { K: … }'),
    // A record also passes over the key `prototype`.
    v.check(
      (all) => !('prototype' in all) || v.is(item, all.prototype),
      'a value of the right form for each name',
    ),
    v.record(name, item),
    v.minEntries(fewest, count),
    v.maxEntries(most, count),
  );
}

export function byParameter<Item>(
  item: Schema<Item>,
  most = LIMITS.declarations,
  fewest = 0,
): Schema<Record<string, Item>> {
  return withRole('by-parameter', named(item, most, fewest));
}

export const flag = v.boolean('true or false');
export const real = between(-LARGEST, LARGEST, 'a number');
export const positive = between(1 / LARGEST, LARGEST, 'a positive number');
export const label = text(200);
export const formulaText = text(LIMITS.expressionLength, 'a formula');
/** A formula in the variables and the parameters. */
export const formula = withRole('formula', formulaText);
/** A number, or a formula in the parameters. */
export const quantity = withRole('constant', v.union([real, formulaText], 'a number or a formula in quotes'));
export const point = pair(real, 'two numbers, as in [1, 2]');
export const place = pair(quantity, "two numbers or formulas, as in [1, 'a/b']");

/** Whether a range is wide enough to draw. Ends that are formulas move with the parameters, and pass. */
export function rises([low, high]: readonly unknown[]): boolean {
  if (typeof low !== 'number' || typeof high !== 'number') return true;
  return v.is(positive, high - low) && high - low >= NARROWEST * Math.max(-low, high);
}

export const RISING = 'a range from a lower number to a higher one';

export function rangeOf<End>(end: Schema<End>): Schema<[End, End]> {
  return v.pipe(
    pair(end, 'a range, as in [1, 6]'),
    v.check((ends) => rises(ends), RISING),
  );
}

export const range = rangeOf(real);

type Slider = [low: number, high: number, step?: number];

export const slider: Schema<Slider> = v.pipe(
  v.custom<Slider>(
    (value) => Array.isArray(value) && [2, 3].includes(value.length),
    'a range, as in [1, 6], or a range and a step, as in [1, 6, 0.5]',
  ),
  v.check((ends) => rises(ends), RISING),
  // An optional third item would come out as undefined, which a link writes as null.
  v.tupleWithRest([real, real], positive) as unknown as Schema<Slider>,
);
