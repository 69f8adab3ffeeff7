import { withDefault } from '../../settings/setting.ts';
import { planeSettings } from '../../settings/shared.ts';
import { flag, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const parameterDiagramSchema = {
  ...planeSettings,
  lyapunov: withDefault(
    flag,
    'Writes the first Lyapunov coefficient at a few places on the Hopf curve.',
    false,
  ),
  regions: withDefault(
    flag,
    'Names the regions. Turn it off to name them in your own words with `planeMarks`.',
    DEFAULTS.regions,
  ),
  local: withDefault(flag, 'Has no effect. It is accepted because older lessons and links hold it.', false),
};

export type ParameterDiagramState = Settings<typeof parameterDiagramSchema>;
