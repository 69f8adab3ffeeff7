import type { System } from '../model/types.ts';
import { contains, span, type Bounds, type Point } from '../numerics/geometry.ts';
import type { SlowFrame } from './centre-manifold.ts';
import { apparentDistance } from './surroundings.ts';

export interface SlowPoint {
  s: number;
  point: Point;
  /** The rate of change of s there. */
  speed: number;
}

const NODES_PER_WINDOW = 200;
/** In windows. The curve begins this far outside, so that it has forgotten its rough start when it comes in. */
const RUN_UP = 0.3;
/** A steeper curve is about to turn back, and is then no graph over s. */
const STEEPEST = 12;
const MOST_SWEEPS = 12;
const MOST_NEWTON_STEPS = 12;
/** As shares of the window. */
const SETTLED = 1e-9;
const NUDGE = 1e-7;

/**
 * The invariant curve w = h(s) that runs past a frame's origin in its slow direction, as far as it stays in the window
 * and is a graph. At an equilibrium with a zero eigenvalue it is a centre manifold. It solves h′(s) s′ = w′ on a grid,
 * with each slope taken from upstream, so that errors die out as they do along an orbit.
 */
export function findSlowCurve(system: System, frame: SlowFrame, bounds: Bounds): SlowPoint[] {
  const { slow, fast, rate, pointAt, split } = frame;
  const [length, height] = [slow, fast].map((vector) => 1 / apparentDistance(bounds, vector, [0, 0]));
  const step = length / NODES_PER_WINDOW;
  const velocityAt = (node: number, w: number): Point => split(system.field(...pointAt(node * step, w)));
  const [x, y] = [bounds.x, bounds.y].map((range): Point => [
    range[0] - RUN_UP * span(range),
    range[1] + RUN_UP * span(range),
  ]);

  /** The w near a guess at which the flow has the given slope. NaN where there is none, or orbits do not close in on it. */
  function solveNode(node: number, guess: number, slopeAt: (w: number) => number): number {
    const defect = (w: number): number => {
      const [along, across] = velocityAt(node, w);
      return across - along * slopeAt(w);
    };
    let w = guess;
    for (let count = 0; count < MOST_NEWTON_STEPS; count++) {
      const value = defect(w);
      const derivative = (defect(w + NUDGE * height) - value) / (NUDGE * height);
      if (!(derivative * rate > 0)) break;
      w -= value / derivative;
      if (Math.abs(value / derivative) < SETTLED * height) return w;
    }
    return NaN;
  }
  const follows = (w: number, before: number): boolean =>
    Math.abs(w - before) < (STEEPEST * height) / NODES_PER_WINDOW;

  // The first guess is the curve on which w′ = 0.
  const heights = new Map([[0, solveNode(0, 0, () => 0)]]);
  const at = (node: number): number => heights.get(node) ?? NaN;
  if (Number.isNaN(at(0))) return [];
  for (const side of [-1, 1]) {
    for (let node = side; ; node += side) {
      const w = solveNode(node, at(node - side), () => 0);
      if (!follows(w, at(node - side)) || !contains({ x, y }, pointAt(node * step, w))) break;
      heights.set(node, w);
    }
  }

  const nodes = [...heights.keys()].sort((a, b) => a - b);
  /** Brings a node into line with the two upstream of it, if the flow comes from that side. Gives how far it moved. */
  function relax(node: number, side: number): number {
    const [near, far] = [at(node - side), at(node - 2 * side)];
    if (Number.isNaN(near) || !(velocityAt(node, near)[0] * rate * side < 0)) return 0;
    const w = solveNode(node, near, (w) =>
      Number.isNaN(far) ? (w - near) / (side * step) : (3 * w - 4 * near + far) / (2 * side * step),
    );
    const moved = Math.abs(w - at(node));
    heights.set(node, w);
    return moved || 0;
  }
  for (let sweep = 0, moved = Infinity; sweep < MOST_SWEEPS && moved > SETTLED * height; sweep++) {
    moved = Math.max(
      ...nodes.map((node) => relax(node, 1)),
      ...nodes.toReversed().map((node) => relax(node, -1)),
    );
  }

  let [first, last] = [0, 0];
  while (follows(at(first - 1), at(first))) first--;
  while (follows(at(last + 1), at(last))) last++;
  const pointOf = (node: number): Point => pointAt(node * step, at(node));
  // A curve along an edge belongs to the window, whichever way it was rounded.
  const shows = (node: number): boolean => {
    const point = pointOf(node);
    return [bounds.x, bounds.y].every(
      (range, axis) => Math.abs(point[axis] - (range[0] + range[1]) / 2) <= (0.5 + NUDGE) * span(range),
    );
  };
  const shown = nodes.filter((node) => node >= first && node <= last && shows(node));
  return nodes
    .filter((node) => node >= shown[0] && node <= shown.at(-1)!)
    .map((node) => ({ s: node * step, point: pointOf(node), speed: velocityAt(node, at(node))[0] }));
}
