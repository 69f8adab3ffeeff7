import type { Layer } from '../../settings/defaults.ts';

export const DEFAULTS = { layers: ['field', 'nullclines', 'equilibria'] as Layer[], checklist: true };
