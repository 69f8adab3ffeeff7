import { SHARED_DEFAULTS } from '../../settings/defaults.ts';
import { optional, withDefault } from '../../settings/setting.ts';
import { alongSettings, portraitSettings } from '../../settings/shared.ts';
import { flag, positive, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const bifurcationDiagramSchema = {
  ...portraitSettings,
  ...alongSettings,
  sweep: withDefault(
    flag,
    'Adds the trail of a slow sweep of the parameter up and down, and a button that plays it.',
    false,
  ),
  duration: optional(
    positive,
    'How long each orbit runs, and how long each round of a sweep lasts.',
    `${SHARED_DEFAULTS.duration} for an orbit and ${DEFAULTS.sweepDuration} for a sweep`,
  ),
};

export type BifurcationDiagramState = Settings<typeof bifurcationDiagramSchema>;
