import { withDefault } from '../../settings/setting.ts';
import { count, mapSettings } from '../../settings/shared.ts';
import type { Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const mapPlaneSchema = {
  ...mapSettings,
  count: withDefault(count, 'The number of iterates from each start.', DEFAULTS.count),
};

export type MapPlaneState = Settings<typeof mapPlaneSchema>;
