import type { BoundaryFlux } from '../../../solver/criteria/flux.ts';
import { edgesOf } from '../../../solver/criteria/polygon.ts';
import { between, span, type Bounds, type Point } from '../../../solver/numerics/geometry.ts';
import { apparentDistance } from '../../../solver/portrait/surroundings.ts';
import type { Place } from '../model/use-model.ts';

/** How near a corner must come to snap, as a share of the window. */
const REACH = { pointer: 0.02, key: 0.007 };

export interface Polygon {
  /** The corners as they were given, formulas and all. */
  places: Place[];
  corners: Point[];
  bounds: Bounds;
}

/**
 * Where a corner moved to `point` settles: on an equilibrium, on an axis, or level with a neighbour, if one is near.
 * Level with a neighbour it takes that neighbour's formula, so the edge stays straight when a parameter changes.
 */
export function settle(
  { places, corners, bounds }: Polygon,
  index: number,
  point: Point,
  equilibria: Point[],
  byKey = false,
): Place {
  const from = corners[index];
  // A key must be able to step off the place to which it has just snapped.
  const pulls = (after: number, before: number): boolean =>
    byKey ? after < REACH.key && after < before : after < REACH.pointer;
  const equilibrium = equilibria.find((at) =>
    pulls(apparentDistance(bounds, at, point), apparentDistance(bounds, at, from)),
  );
  if (equilibrium) return equilibrium;

  return [bounds.x, bounds.y].map((range, axis) => {
    if (point[axis] === from[axis]) return places[index][axis];
    const near = (value: number): boolean =>
      pulls(Math.abs(value - point[axis]) / span(range), Math.abs(value - from[axis]) / span(range));
    if (near(0)) return 0;
    const neighbour = [index - 1, (index + 1) % corners.length].find((other) =>
      near(corners.at(other)![axis]),
    );
    return neighbour === undefined ? point[axis] : places.at(neighbour)![axis];
  }) as Place;
}

/** A new corner and its place in the list: amid the longest leak, or else amid the longest edge. */
export function cornerToAdd({ corners, bounds }: Polygon, flux: BoundaryFlux): { index: number; at: Point } {
  const leaks = flux.edges.flatMap((stretches, edge) =>
    stretches.filter(({ kind }) => kind === 'outward').map(({ from, to }) => ({ edge, from, to })),
  );
  const edges = edgesOf(corners).map(([from, to], edge) => ({ edge, from, to }));
  const length = ({ from, to }: (typeof edges)[number]): number => apparentDistance(bounds, from, to);
  // In a very short leak the new handle would hide under an old one.
  const roomy = leaks.filter((leak) => length(leak) > 4 * REACH.pointer);
  const [{ edge, from, to }] = (roomy.length ? roomy : edges).sort((a, b) => length(b) - length(a));
  return { index: edge + 1, at: between(from, to, 0.5) };
}
