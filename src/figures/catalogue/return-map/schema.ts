import { optional, withDefault } from '../../settings/setting.ts';
import { layersOr, markSettings, modelSettings, overTime } from '../../settings/shared.ts';
import { positive, real, whole, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const returnMapSchema = {
  ...modelSettings,
  ...markSettings,
  overTime,
  layers: layersOr(DEFAULTS.layers),
  distance: optional(real, 'How far along the section the orbit starts. The reader can move it.', 'Half way'),
  laps: withDefault(whole(100), 'The most laps to follow.', DEFAULTS.laps),
  duration: withDefault(positive, 'How long to follow an orbit that does not return.', DEFAULTS.duration),
};

export type ReturnMapState = Settings<typeof returnMapSchema>;
