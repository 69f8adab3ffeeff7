import * as v from 'valibot';

/**
 * An object whose every fault is told by the field's own sentence for readers. Valibot's own object would answer for a
 * missing field itself.
 */
export function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const needed = Object.keys(entries).filter((key) => entries[key].type !== 'optional');
  const blank = Object.fromEntries(needed.map((key) => [key, undefined]));
  return v.pipe(
    v.unknown(),
    v.transform((data) => ({ ...blank, ...Object(data) })),
    v.object(entries),
  );
}

/** Throws the sentence for the first fault, and looks no further. */
export const checker = <Output>(schema: v.GenericSchema<unknown, Output>): ((data: unknown) => Output) =>
  v.parser(schema, { abortEarly: true });

export const hasDistinctIds = (list: { id: string }[]): boolean =>
  new Set(list.map(({ id }) => id)).size === list.length;
