import { withDefault } from '../../settings/setting.ts';
import { autoplay, portraitSettings } from '../../settings/shared.ts';
import { flag, type Settings } from '../../settings/values.ts';

export const phasePlaneSchema = {
  ...portraitSettings,
  series: withDefault(flag, 'Adds the first orbit against time, with a button that plays it.', false),
  autoplay,
};

export type PhasePlaneState = Settings<typeof phasePlaneSchema>;
