import { withDefault } from '../../settings/setting.ts';
import { portraitSettings } from '../../settings/shared.ts';
import { flag, type Settings } from '../../settings/values.ts';

export const phasePlaneSchema = {
  ...portraitSettings,
  series: withDefault(flag, 'Adds the first orbit against time, with a button that plays it.', false),
  autoplay: withDefault(
    flag,
    'Plays the orbit once by itself, unless the reader has asked for reduced motion.',
    false,
  ),
};

export type PhasePlaneState = Settings<typeof phasePlaneSchema>;
