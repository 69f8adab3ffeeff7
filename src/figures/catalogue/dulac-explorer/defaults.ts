import type { Layer } from '../../settings/defaults.ts';

export const DEFAULTS = { dulac: '1', symbol: '$φ$', layers: ['cycles', 'equilibria'] as Layer[] };
