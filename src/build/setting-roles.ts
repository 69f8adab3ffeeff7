import * as v from 'valibot';
import type { Plot } from '../figures/settings/setting.ts';
import type { Role } from '../figures/settings/values.ts';
import type { Keys } from '../shared/check-data.ts';

/** A part of a figure's settings that speaks of the model. */
export interface Mention {
  role: Role;
  value: unknown;
  keys: Keys;
  plot?: Plot;
}

/** The ways in which one of valibot's schemas holds others. */
interface Holder {
  pipe?: Holder[];
  wrapped?: Holder;
  entries?: Record<string, Holder>;
  items?: Holder[];
  item?: Holder;
  value?: Holder;
  options?: Holder[];
  metadata?: { role?: Role; plot?: Plot };
}

function* walk(schema: Holder | undefined, value: unknown, keys: Keys, plot?: Plot): Generator<Mention> {
  if (!schema || value === undefined) return;
  const { pipe, wrapped, entries, items, item, options, metadata } = schema;
  if (pipe) {
    const within = pipe.find((step) => step.metadata?.plot)?.metadata?.plot ?? plot;
    for (const step of pipe) yield* walk(step, value, keys, within);
    return;
  }
  if (metadata?.role) yield { role: metadata.role, value, keys, plot };
  yield* walk(wrapped, value, keys, plot);
  if (typeof value !== 'object') return;
  yield* walk(
    options?.find((option) => v.is(option as v.GenericSchema, value)),
    value,
    keys,
    plot,
  );
  for (const [key, part] of Array.isArray(value) ? value.entries() : Object.entries(value!))
    yield* walk(entries?.[key] ?? items?.[Number(key)] ?? item ?? schema.value, part, [...keys, key], plot);
}

/** The formulas and the names of parameters in settings that have passed their schema. */
export function mentionsIn(schema: v.GenericSchema, settings: object): Mention[] {
  return [...walk(schema as Holder, settings, [])];
}
