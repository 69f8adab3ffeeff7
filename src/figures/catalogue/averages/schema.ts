import { optional } from '../../settings/setting.ts';
import { layersOr, markSettings, modelSettings, starts } from '../../settings/shared.ts';
import { byParameter, positive, real, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const averagesSchema = {
  ...modelSettings,
  ...markSettings,
  layers: layersOr(DEFAULTS.layers),
  starts: optional(
    starts,
    'The orbit starts at the first of these. The reader can move it.',
    'The model’s start',
  ),
  duration: optional(positive, 'How long the orbit runs.', 'Three laps'),
  compare: optional(
    byParameter(real),
    'Other values of parameters, as in `{ q: 0 }`. Their orbit and means are drawn faintly, with arrows to the present means.',
  ),
};

export type AveragesState = Settings<typeof averagesSchema>;
