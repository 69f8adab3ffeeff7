import type { Tone } from '../../parts/plot/frame.ts';

export const DEFAULTS = {
  quantity: 'count',
  tones: ['prey', 'predator', 'accent', 'good'] as Tone[],
};
