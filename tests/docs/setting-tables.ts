import * as v from 'valibot';
import { curveKeys } from '../../src/figures/catalogue/graph/schema.ts';
import { regionKeys } from '../../src/figures/catalogue/regime-map/schema.ts';
import { SCHEMAS } from '../../src/figures/catalogue/schemas.ts';
import { markKeys } from '../../src/figures/settings/marks.ts';
import { figureSettings, portraitSettings } from '../../src/figures/settings/shared.ts';

const SHARED = { ...portraitSettings, ...figureSettings };
const KEYS = { marks: markKeys, curves: curveKeys, regions: regionKeys };

function defaultOf(setting) {
  if (setting.type !== 'optional') return 'Required';
  const value = v.getDefault(setting);
  if (value === undefined) return v.getMetadata(setting.wrapped).otherwise;
  return `\`${JSON.stringify(value).replaceAll('"', "'").replaceAll(',', ', ')}\``;
}

function table(heading, entries) {
  const rows = entries.map(([name, setting]) => [
    `\`${name}\``,
    v.getDescription(setting.wrapped ?? setting),
    defaultOf(setting),
  ]);
  return [[heading, 'Meaning', 'Default'], ['-', '-', '-'], ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

function settingsOf(name) {
  if (name === 'shared') return table('Setting', Object.entries(SHARED));
  if (name in KEYS) return table('Key', Object.entries(KEYS[name]));
  const entries = Object.entries(SCHEMAS.get(name));
  const isShared = ([key, setting]) => SHARED[key] === setting;
  const shared = new Intl.ListFormat('en-GB').format(entries.filter(isShared).map(([key]) => `\`${key}\``));
  const own = entries.filter((entry) => !isShared(entry));
  return `${table('Setting', own)}\n\nOf the [shared settings](../figures.md#settings-that-widgets-share), it takes ${shared}.`;
}

/** A page of the docs, with each table of settings written afresh from the schemas. */
export function withFreshTables(page) {
  return page.replace(/(<!-- settings: (\w+) -->).*?(<!-- end -->)/gs, (_, start, name, end) =>
    [start, settingsOf(name), end].join('\n\n'),
  );
}
