import * as v from 'valibot';
import { didYouMean } from './did-you-mean.ts';

/** The way from the top of some data to one of its parts. */
export type Keys = (string | number)[];

/** An author's mistake, and the part of the data that holds it. */
export class DataError extends Error {
  keys: Keys;

  constructor(message: string, keys: Keys, options?: ErrorOptions) {
    super(message, options);
    this.keys = keys;
  }
}

/** Runs a check of the part at `keys`, and places any error there. */
export function atKeys<Result>(keys: Keys, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    const inner = error instanceof DataError ? error.keys : [];
    throw new DataError((error as Error).message, [...keys, ...inner], { cause: error });
  }
}

type Issue = v.BaseIssue<unknown>;

const LONGEST_QUOTE = 60;

const EXPECTED: Record<string, (requirement: unknown) => string> = {
  string: () => 'text',
  number: () => 'a number',
  finite: () => 'a finite number',
  boolean: () => 'true or false',
  array: () => 'a list',
  record: () => 'names with values',
  safe_integer: () => 'a whole number',
  min_value: (least) => `at least ${least}`,
  max_value: (most) => `at most ${most}`,
  gt_value: (bound) => `more than ${bound}`,
  min_length: (least) => `at least ${least}`,
  max_length: (most) => `at most ${most}`,
};

function expectedOf({ type, requirement, expected }: Issue): string {
  if (type in EXPECTED) return EXPECTED[type](requirement);
  return expected === 'Object'
    ? 'keys with values'
    : `${expected}`.replace(/^\(|\)$/g, '').replaceAll(' | ', ' or ');
}

const isAboutKey = ({ path }: Issue): boolean => path?.at(-1)?.origin === 'key';
const isUnknownKey = (issue: Issue): boolean => isAboutKey(issue) && issue.expected === 'never';

function foundOf(issue: Issue): string {
  const { input, type } = issue;
  if (isUnknownKey(issue)) return `the key “${input}”`;
  if (input === undefined || input === null) return 'nothing';
  if (type === 'strict_tuple' && issue.expected === 'never') return 'a longer list';
  if (Array.isArray(input) && type.endsWith('_length')) return `a list of ${input.length}`;
  const text = typeof input === 'object' ? JSON.stringify(input) : String(input);
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return typeof input === 'string' ? `“${quote}”` : quote;
}

/** A message about a key or a choice ends in the list of those that are allowed. */
function suggestionFor(issue: Issue): string {
  const { input, type, message } = issue;
  if (typeof input !== 'string' || !(isUnknownKey(issue) || type === 'picklist')) return '';
  return didYouMean(
    input,
    message
      .replace(/^one of (.*: )?/, '')
      .replaceAll('"', '')
      .split(/, | or /),
  );
}

/** An object with no other keys than these. It lists them when it meets another. */
export function strictKeys<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  const names = Object.keys(entries).join(', ');
  return v.strictObject(entries, (issue) => (isAboutKey(issue) ? `one of ${names}` : `keys among ${names}`));
}

/**
 * The data as the schema reads it, or a `DataError` that says what was found and what was expected. A message in the
 * schema must finish the words "but expected …".
 */
export function checkData<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
): v.InferOutput<Schema> {
  const { issues, output } = v.safeParse(schema, data, { message: expectedOf });
  if (!issues) return output;
  // A misspelt key is also a missing one, and the misspelling is what the author must see.
  const issue = issues.find(isUnknownKey) ?? issues[0];
  const keys = (issue.path ?? []).map(({ key }) => key as Keys[number]);
  if (isAboutKey(issue) && issue.input === undefined)
    throw new DataError(`The key “${keys.at(-1)}” is missing.`, keys.slice(0, -1));
  throw new DataError(`Found ${foundOf(issue)}, but expected ${issue.message}.${suggestionFor(issue)}`, keys);
}
