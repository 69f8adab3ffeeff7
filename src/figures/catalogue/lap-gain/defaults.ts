import type { Layer } from '../../settings/defaults.ts';

export const APPROXIMATIONS = ['slope', 'cubic'] as const;

export type Approximation = (typeof APPROXIMATIONS)[number];

export const DEFAULTS = {
  laps: 6,
  layers: ['cycles', 'equilibria'] as Layer[],
};
