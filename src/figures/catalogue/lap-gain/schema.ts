import { optional, withDefault } from '../../settings/setting.ts';
import { layersOr, markSettings, modelSettings } from '../../settings/shared.ts';
import { list, oneOf, place, positive, range, whole, type Settings } from '../../settings/values.ts';
import { APPROXIMATIONS, DEFAULTS } from './defaults.ts';

export const lapGainSchema = {
  ...modelSettings,
  ...markSettings,
  layers: layersOr(DEFAULTS.layers),
  at: optional(place, 'The laps go round the equilibrium nearest to this place.', 'A focus in the window'),
  radius: optional(
    positive,
    'The radius at which the orbit starts. The reader can move it.',
    'Half of `reach`',
  ),
  reach: optional(positive, 'The largest radius in the graph.', 'To the edge of the window'),
  gains: optional(range, 'The range of the gain in the graph.', 'Fitted to the graph'),
  laps: withDefault(whole(100), 'The most laps to follow.', DEFAULTS.laps),
  approximations: optional(
    list(oneOf(APPROXIMATIONS), 2),
    'What to draw over the graph: `slope` is the line that the eigenvalues give, and `cubic` adds the bend that the first Lyapunov coefficient gives.',
  ),
};

export type LapGainState = Settings<typeof lapGainSchema>;
