import { optional, withDefault } from '../../settings/setting.ts';
import { count, modelSettings, oneRange, orbitSettings, starts } from '../../settings/shared.ts';
import { flag, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const phaseLineSchema = {
  ...modelSettings,
  starts: optional(
    starts,
    'Where orbits start, as in `[[1, 0], [3, 0]]`. Only the first number of each counts. The reader can move the first start.',
    'The model’s start',
  ),
  duration: orbitSettings.duration,
  count: withDefault(count, 'The number of steps of a map.', DEFAULTS.count),
  stepwise: withDefault(
    flag,
    'For a model with periodic pulses or forcing, shows the cobweb of its stroboscopic map.',
    false,
  ),
  series: withDefault(flag, 'Puts the time series first, with a button that plays it.', false),
  along: optional(oneRange, 'The range of one parameter, along which a diagram is drawn. It gets a slider.'),
};

export type PhaseLineState = Settings<typeof phaseLineSchema>;
