import { optional, required, withDefault } from '../../settings/setting.ts';
import { markSettings, modelSettings, orbitSettings } from '../../settings/shared.ts';
import { between, flag, formula, label, quantity, type Settings } from '../../settings/values.ts';
import { DEFAULTS, TILT_RANGE } from './defaults.ts';

export const bowlSchema = {
  ...modelSettings,
  ...orbitSettings,
  ...markSettings,
  height: required(
    formula,
    'The formula whose graph is the bowl, such as a conserved quantity or a Lyapunov function.',
  ),
  symbol: withDefault(label, 'What the height is called.', DEFAULTS.symbol),
  rim: optional(quantity, 'The height at which the bowl is cut off.', 'The highest that fits in the window'),
  tilt: withDefault(
    between(...TILT_RANGE),
    `From how high the bowl is seen, in degrees from ${TILT_RANGE.join(' to ')}. From straight above it is the phase plane. The reader has a slider for it.`,
    DEFAULTS.tilt,
  ),
  turn: withDefault(
    between(-45, 45),
    'How far the floor is turned, in degrees from −45 to 45. It turns square as the view rises.',
    DEFAULTS.turn,
  ),
  series: withDefault(flag, 'Adds the height of the first orbit against time.', false),
};

export type BowlState = Settings<typeof bowlSchema>;
