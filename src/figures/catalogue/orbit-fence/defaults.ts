import type { Layer } from '../../settings/defaults.ts';

/** Each stage draws all that the one before it does. */
export const STAGES = ['section', 'crossings', 'fence', 'gate', 'march'] as const;

export type Stage = (typeof STAGES)[number];

export const DEFAULTS = { stage: 'march' as Stage, duration: 60, layers: ['field', 'equilibria'] as Layer[] };
