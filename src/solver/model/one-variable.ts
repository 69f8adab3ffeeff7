import { name, neg, num } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import type { Range } from '../numerics/geometry.ts';
import type { Model } from './types.ts';

/**
 * A model of one variable lies along the horizontal axis of the plane, so that every planar method serves it. The
 * second variable is idle: it starts at 0, and falls back there. No text can name it.
 */
export const IDLE = '_';
export const IDLE_RANGE: Range = [-1, 1];

export const idleEquation = (kind: Model['kind']): Expression => (kind === 'map' ? num(0) : neg(name(IDLE)));

/** The variables that the model's text has: one or two. */
export const variablesOf = ({ variables, dimension }: Model): string[] => variables.slice(0, dimension);
