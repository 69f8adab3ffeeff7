// The planar methods see a model of one variable with an idle second one. These take that out of their results.
import type { Complex } from './numerics/geometry.ts';
import type { Equilibrium } from './portrait/classify.ts';

/** The keys under which results hold a point, or lists of points. */
const POINT_KEYS = new Set(['point', 'points', 'min', 'max', 'end', 'curves', 'equilibriumCurves']);
/** These are keyed by the names of parameters, which may be any of the above. */
const NAMED_KEYS = new Set(['parameters', 'scan']);

/** An equilibrium, or with `discrete` a fixed point, named by the slope along the line alone. */
export function namedOnLine(found: Equilibrium, discrete: boolean): Equilibrium {
  const [slope] = found.jacobian;
  if (found.kind === 'non-hyperbolic') {
    // The search has judged that the slope is critical, to within its error.
    const critical = found.detail === 'not smooth' ? 0 : discrete ? Math.sign(slope) : 0;
    return {
      ...found,
      eigenvalues: [
        [critical, 0],
        [critical, 0],
      ],
    };
  }
  const attracts = discrete ? Math.abs(slope) < 1 : slope < 0;
  return {
    ...found,
    kind: attracts ? 'stable node' : 'unstable node',
    eigenvalues: [
      [slope, 0],
      [slope, 0],
    ],
  };
}

/** Plain data with the second coordinate of each point, and the idle variable's eigenvalue, left out. */
export function onLine<Result>(result: Result): Result {
  function cut(value: unknown, key: string): unknown {
    if (typeof value !== 'object' || !value || NAMED_KEYS.has(key)) return value;
    if (!Array.isArray(value))
      return Object.fromEntries(Object.entries(value).map(([each, part]) => [each, cut(part, each)]));
    // A map's idle multiplier is 0, so its own is the larger.
    if (key === 'eigenvalues')
      return [(value as Complex[]).toSorted((a, b) => Math.hypot(...b) - Math.hypot(...a))[0]];
    const isPoint = POINT_KEYS.has(key) && typeof value[0] === 'number';
    return isPoint ? value.slice(0, 1) : value.map((part) => cut(part, key));
  }
  return cut(result, '') as Result;
}
