import { SHARED_DEFAULTS, type Layer } from '../../settings/defaults.ts';

export const DEFAULTS = {
  laps: 8,
  duration: SHARED_DEFAULTS.duration,
  layers: ['field', 'cycles', 'equilibria'] as Layer[],
};
