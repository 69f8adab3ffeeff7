import type { Layer } from '../../settings/defaults.ts';

export const DEFAULTS = { layers: ['separatrices', 'cycles', 'equilibria'] as Layer[] };
