import type { Point } from '../../../solver/numerics/geometry.ts';

export const DEFAULTS = { at: [-0.6, 1.2] as Point };
