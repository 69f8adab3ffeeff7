import { optional, withDefault } from '../../settings/setting.ts';
import { alongSettings, count, mapSettings, overTime } from '../../settings/shared.ts';
import { range, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const orbitDiagramSchema = {
  ...mapSettings,
  ...alongSettings,
  overTime,
  height: optional(range, 'The range of that variable.', 'Its range in the window'),
  count: withDefault(count, 'The number of iterates in the plane beside the diagram.', DEFAULTS.count),
};

export type OrbitDiagramState = Settings<typeof orbitDiagramSchema>;
