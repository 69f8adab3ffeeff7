import type { Point } from '../../../solver/numerics/geometry.ts';

export const DEFAULTS = { point: [0.8, 0.6] as Point, count: 40, taken: 1 };

export const MOST_DISC_STEPS = 12;
