import { findCrossings } from '../numerics/crossings.ts';
import { between, type Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { findMinimum } from '../numerics/roots.ts';
import { roundingError } from '../expression/rounding.ts';
import { gradedSamples } from '../numerics/sampling.ts';
import { edgesOf, isSimple, orientationOf } from './polygon.ts';

export type FluxKind = 'inward' | 'tangent' | 'outward' | 'undefined';

export interface Stretch {
  from: Point;
  to: Point;
  kind: FluxKind;
}

export interface Leak {
  point: Point;
  field: Point;
  /** The field's component along the outward unit normal. */
  flux: number;
}

export interface BoundaryFlux {
  /** False when the polygon crosses or touches itself or has no area; then there are no edges. */
  simple: boolean;
  /** For the edge from each corner to the next, its stretches in order. */
  edges: Stretch[][];
  /** Where the flow leaves fastest, if it leaves. */
  worstLeak?: Leak;
}

/** A shorter share of an edge without flux is only the rounding round an isolated zero. */
const SHORTEST_TANGENT = 1e-3;
/** A leak can hide in any dip of the flux, so all are searched that are more than rounding. */
const LEAST_DIP = 1e-9;

/** Reads, a fraction of the way along an edge, the outward flux and how far rounding can move it. */
export function fluxMeter(
  system: System,
  from: Point,
  to: Point,
  orientation: number,
): (fraction: number) => { flux: number; noise: number } {
  const evaluate = system.evaluator('field and noise', ({ equations }) => [
    ...equations,
    ...equations.map(roundingError),
  ]);
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const normal = [to[1] - from[1], from[0] - to[0]].map((part) => (orientation * part) / length);
  // Corners are rounded too, which shifts and tilts an edge unless it runs along an axis.
  const [slipX, slipY] = [0, 1].map((axis) =>
    normal[0] && normal[1] ? 2 * Number.EPSILON * (Math.abs(from[axis]) + Math.abs(to[axis])) : 0,
  );
  const state = new Float64Array(3);
  const out = new Float64Array(4);
  const fluxAt = (x: number, y: number) => {
    state[0] = x;
    state[1] = y;
    evaluate(state, out);
    return normal[0] * out[0] + normal[1] * out[1];
  };
  return (fraction: number) => {
    const [x, y] = between(from, to, fraction);
    const flux = fluxAt(x, y);
    const noise =
      Math.abs(normal[0] * out[2]) +
      Math.abs(normal[1] * out[3]) +
      (slipY * Math.abs(out[0]) + slipX * Math.abs(out[1])) / length;
    const slip = slipX && Math.abs(fluxAt(x + slipX, y) - flux) + Math.abs(fluxAt(x, y + slipY) - flux);
    return { flux: Number.isFinite(flux) ? flux : NaN, noise: (noise || 0) + (slip || 0) };
  };
}

function followEdge(system: System, from: Point, to: Point, orientation: number, leak?: number) {
  const read = fluxMeter(system, from, to, orientation);
  const zeros = [0, 1].map((axis) => from[axis] / (from[axis] - to[axis])).filter((at) => at > 0 && at < 1);
  let samples = gradedSamples([0, 1], 200, [0, 1, ...zeros], 2);
  if (leak !== undefined) samples = [...new Set([...samples, leak])].sort((a, b) => a - b);
  const readings = samples.map(read);
  const cuts = [1, -1].flatMap((sign) => {
    const excess = ({ flux, noise }: ReturnType<typeof read>) => sign * flux - noise;
    const values = Float64Array.from(readings, excess);
    return findCrossings((at) => excess(read(at)), samples, values, 1 - LEAST_DIP).map(({ at }) => at);
  });

  // Samples count as cuts, so that a change between tangent and undefined shows too.
  const marks = [...new Set([...samples, ...cuts])].sort((a, b) => a - b);
  const runs: { start: number; end: number; kind: FluxKind }[] = [];
  const extend = (list: typeof runs, run: (typeof runs)[number]) => {
    const last = list.at(-1);
    if (last?.kind === run.kind) last.end = run.end;
    else list.push({ ...run, start: last?.end ?? 0 });
  };
  let worst: { flux: number; index: number; at: number } | undefined;
  for (let index = 1; index < marks.length; index++) {
    const at = (marks[index - 1] + marks[index]) / 2;
    const { flux, noise } = read(at);
    const kind =
      flux > noise ? 'outward' : flux < -noise ? 'inward' : Number.isNaN(flux) ? 'undefined' : 'tangent';
    extend(runs, { start: marks[index - 1], end: marks[index], kind });
    if (kind === 'outward' && flux > (worst?.flux ?? 0)) worst = { flux, index, at };
  }
  const kept: typeof runs = [];
  for (const run of runs) {
    if (run.kind !== 'tangent' || run.end - run.start > SHORTEST_TANGENT) extend(kept, run);
  }
  const stretches = kept.map(({ start, end, kind }, index) => ({
    from: between(from, to, start),
    to: between(from, to, index === kept.length - 1 ? 1 : end),
    kind,
  }));
  if (!worst) return { stretches };

  const [low, high] = [marks[worst.index - 2] ?? 0, marks[worst.index + 1] ?? 1];
  const peak = findMinimum((at) => -read(at).flux, low, high);
  const at = [peak, low, high].reduce(
    (best, each) => (read(each).flux >= read(best).flux ? each : best),
    worst.at,
  );
  const point = between(from, to, at);
  return { stretches, leak: { point, field: system.field(...point), flux: read(at).flux } };
}

/**
 * Which way the flow crosses each part of a polygon's boundary, from samples. The corners may run either way round.
 * `leaks` may give, for each edge, the fraction of the way along it at which a leak is known.
 */
export function boundaryFlux(
  system: System,
  corners: Point[],
  leaks: (number | undefined)[] = [],
): BoundaryFlux {
  if (!isSimple(corners)) return { simple: false, edges: [] };
  const orientation = orientationOf(corners);
  const edges = edgesOf(corners).map(([from, to], edge) =>
    followEdge(system, from, to, orientation, leaks[edge]),
  );
  const [worstLeak] = edges.flatMap(({ leak }) => leak ?? []).sort((a, b) => b.flux - a.flux);
  return { simple: true, edges: edges.map(({ stretches }) => stretches), ...(worstLeak && { worstLeak }) };
}
