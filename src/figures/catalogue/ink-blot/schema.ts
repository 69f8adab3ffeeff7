import { optional, withDefault } from '../../settings/setting.ts';
import { layersOr, markSettings, modelSettings } from '../../settings/shared.ts';
import { between, flag, formula, label, place, positive, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const inkBlotSchema = {
  ...modelSettings,
  ...markSettings,
  layers: layersOr(DEFAULTS.layers),
  centre: optional(place, 'Where the blot is dropped. The reader can move it.', 'The model’s start'),
  radius: withDefault(
    between(0.01, 0.4),
    'The radius of the blot, as a share of the window’s height.',
    DEFAULTS.radius,
  ),
  fillsCycle: withDefault(flag, 'Fills the innermost limit cycle with ink instead, if there is one.', false),
  duration: withDefault(positive, 'How long the blot is followed, in the model’s time.', DEFAULTS.duration),
  time: optional(
    between(0, 1e100, 'a time from 0 up'),
    'The moment that is shown. The reader can change it.',
    'The end',
  ),
  dulac: optional(
    formula,
    'A positive weight. It adds the weighted area, and a field in which to type another.',
  ),
  symbol: withDefault(label, 'What your text calls that weight.', DEFAULTS.symbol),
  signs: withDefault(
    flag,
    'Tints the places where ink spreads and where it shrinks, by the weight if there is one.',
    false,
  ),
};

export type InkBlotState = Settings<typeof inkBlotSchema>;
