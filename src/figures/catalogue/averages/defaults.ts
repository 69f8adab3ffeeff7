import type { Layer } from '../../settings/defaults.ts';

export const DEFAULTS = { layers: ['nullclines'] as Layer[] };
