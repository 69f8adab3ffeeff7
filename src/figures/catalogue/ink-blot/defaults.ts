import type { Layer } from '../../settings/defaults.ts';

export const DEFAULTS = {
  radius: 0.08,
  duration: 6,
  symbol: '$φ$',
  layers: ['field', 'cycles', 'equilibria'] as Layer[],
};
