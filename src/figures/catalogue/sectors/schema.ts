import { optional } from '../../settings/setting.ts';
import { closeUpSettings, layersOr, portraitSettings, starts } from '../../settings/shared.ts';
import type { Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const sectorsSchema = {
  ...portraitSettings,
  ...closeUpSettings,
  layers: layersOr(DEFAULTS.layers),
  starts: optional(starts, 'The points at which further orbits start. A click sets the first.'),
};

export type SectorsState = Settings<typeof sectorsSchema>;
