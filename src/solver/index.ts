// What `predator-prey-course/solver` promises to its users: see docs/package.md. The project itself imports from the files.
export { InputError } from '../shared/input-error.ts';
export { parseExpression } from './expression/parse.ts';
export type { Expression } from './expression/tree.ts';
export type { Bounds, Complex, Matrix, Point, Range } from './numerics/geometry.ts';

export { readModel } from './model/read.ts';
export { createSystem } from './model/system.ts';
export type { Model, System, Scan } from './model/types.ts';

export { findCycles, findEquilibria, integrate } from './any-dimension.ts';
export type { IntegrateOptions, Solution } from './integrate/integrate.ts';
export type { Equilibrium } from './portrait/classify.ts';
export type { Equilibria } from './portrait/equilibria.ts';
export type { Cycle } from './portrait/cycles.ts';

export { analyze, type Report } from './analyze.ts';
export type { Bifurcation, BifurcationCurve } from './bifurcation/types.ts';

export { checkDulac, type DulacCheck } from './criteria/dulac.ts';
export { juryTest, type JuryTest } from './criteria/jury.ts';
export { checkTrappingRegion, type TrappingCheck } from './criteria/trapping.ts';

export { fit } from './fit/fit.ts';
export type { Fit, FitOptions, TimeSeries } from './fit/types.ts';
