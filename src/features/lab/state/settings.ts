import * as v from 'valibot';
import { SCHEMAS } from '../../../figures/catalogue/schemas.ts';
import type { SettingSchemas } from '../../../figures/settings/setting.ts';
import { flag, list, name, named, real, text } from '../../../figures/settings/values.ts';
import { LIMITS } from '../../../solver/expression/limits.ts';

function smallData(depth: number): v.GenericSchema {
  const plain = v.union([flag, real, text(10_000), v.null()]);
  if (!depth) return plain;
  const inner = smallData(depth - 1);
  return v.union([plain, list(inner, 20), named(inner, LIMITS.declarations)]);
}

/** What version 1 of a link may hold beyond the widgets' schemas. A portrait itself reports a layer that it lacks. */
const LINK_SETTINGS: SettingSchemas = { widget: name, lab: named(smallData(3), 20), layers: list(name, 10) };

/**
 * The name of the first setting that a link may not hold, if there is one. A link may hold any widget's settings: the
 * lab keeps a reader's choices, such as a region's corners, while another view is shown.
 */
export function refusedSetting(state: object): string | undefined {
  const schemas = [LINK_SETTINGS, ...SCHEMAS.values()];
  return Object.entries(state).find(
    ([key, value]) => !schemas.some((schema) => Object.hasOwn(schema, key) && v.is(schema[key], value)),
  )?.[0];
}
