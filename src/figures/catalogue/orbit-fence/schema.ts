import { optional, withDefault } from '../../settings/setting.ts';
import { layersOr, markSettings, modelSettings, starts } from '../../settings/shared.ts';
import { oneOf, pair, place, positive, type Settings } from '../../settings/values.ts';
import { DEFAULTS, STAGES } from './defaults.ts';

export const orbitFenceSchema = {
  ...modelSettings,
  ...markSettings,
  layers: layersOr(DEFAULTS.layers),
  starts: optional(
    starts,
    'A list with the point at which the orbit starts. The reader can move it.',
    'The model’s start',
  ),
  duration: withDefault(positive, 'How long the orbit runs, in the model’s time.', DEFAULTS.duration),
  section: optional(
    pair(place, 'two places, as in [[1, 0], [3, 0]]'),
    'The ends of a segment. The section is its longest part that the flow crosses in one direction.',
    'From an equilibrium to the right',
  ),
  stage: withDefault(
    oneOf(STAGES),
    'How much is drawn: `section`, `crossings`, `fence`, `gate` or `march`. Each adds to the one before.',
    DEFAULTS.stage,
  ),
};

export type OrbitFenceState = Settings<typeof orbitFenceSchema>;
