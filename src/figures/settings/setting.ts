// A setting is a value with what the docs say of it.
import * as v from 'valibot';

type Schema<Value> = v.GenericSchema<Value>;

export function required<Value>(value: Schema<Value>, meaning: string): Schema<Value> {
  return v.pipe(value, v.description(meaning));
}

/** `otherwise` says in words what holds without the setting, where no one value can. */
export function optional<Value>(
  value: Schema<Value>,
  meaning: string,
  otherwise = 'None',
): v.OptionalSchema<Schema<Value>, undefined> {
  return v.optional(v.pipe(value, v.description(meaning), v.metadata({ otherwise })));
}

/** The widget applies the same constant itself, since it does not load its schema. */
export function withDefault<Value>(
  value: Schema<Value>,
  meaning: string,
  fallback: NoInfer<Value>,
): v.OptionalSchema<Schema<Value>, () => Value> {
  return v.optional(required(value, meaning), () => fallback);
}

/** A widget's schema: that of each of its settings, by name. */
export type SettingSchemas = Record<string, v.GenericSchema>;

/** The plot on which a setting is drawn, if not the phase plane. Its axes are the variables of the setting's formulas. */
export type Plot = 'parameter-plane' | 'diagram';

export function drawnOn<Value>(plot: Plot, value: Schema<Value>): Schema<Value> {
  return v.pipe(value, v.metadata({ plot }));
}
