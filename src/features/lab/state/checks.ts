/** Whether a value from JSON is acceptable. */
export type Check = (value: unknown) => boolean;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const flag: Check = (value) => typeof value === 'boolean';

export function number(low: number, high: number): Check {
  return (value) => typeof value === 'number' && value >= low && value <= high;
}

export function whole(low: number, high: number): Check {
  return (value) => Number.isInteger(value) && number(low, high)(value);
}

export function text(longest: number): Check {
  return (value) => typeof value === 'string' && value.length <= longest;
}

/** A name that is safe as a key: what every object inherits, such as `__proto__`, is not. */
export const name: Check = (value) =>
  typeof value === 'string' && /^[\p{L}\p{M}\p{N}_]{1,64}$/u.test(value) && !(value in Object.prototype);

export function oneOf(...choices: unknown[]): Check {
  return (value) => choices.includes(value);
}

export function either(...checks: Check[]): Check {
  return (value) => checks.some((check) => check(value));
}

export function list(item: Check, most: number, fewest = 0): Check {
  return (value) => Array.isArray(value) && number(fewest, most)(value.length) && value.every(item);
}

export const pair = (item: Check): Check => list(item, 2, 2);

/** An object with names of the writer's choice. */
export function named(item: Check, most: number, fewest = 0): Check {
  return (value) =>
    isObject(value) && list(name, most, fewest)(Object.keys(value)) && Object.values(value).every(item);
}

/** The first key that is unknown, or whose value fails its check. */
export function refusedKey(value: object, checks: Record<string, Check>): string | undefined {
  return Object.entries(value).find(([key, item]) => !Object.hasOwn(checks, key) || !checks[key](item))?.[0];
}

export function shape(required: Record<string, Check>, optional: Record<string, Check> = {}): Check {
  return (value) =>
    isObject(value) &&
    Object.keys(required).every((key) => Object.hasOwn(value, key)) &&
    refusedKey(value, { ...required, ...optional }) === undefined;
}
