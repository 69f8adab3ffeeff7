import { contains, span, type Bounds, type Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import type { Equilibrium } from './classify.ts';
import { apparentDistance, attracts, roomAround, widenWithinAxes } from './surroundings.ts';

/** A lap may swing far out of the window, but not linger there. */
const MAX_DISTANT_STEPS = 300;
/** In radians. An orbit whose heading turns further than this is circling something else. */
const MAX_TURNING = 6 * Math.PI;
/** An orbit that has not visibly moved in so many steps is creeping into a point that is no listed sink. */
const MAX_STILL_STEPS = 1000;
/** An orbit has fallen into a sink within this share of the room round it. */
const SINK_RADIUS = 1e-3;
/** An orbit has fallen into the centre within this share of its starting distance. */
const CENTRE_RADIUS = 1e-7;
/** As a share of the starting distance, or of the window if that is less. */
const VISIBLE_MOVE = 1e-3;

/**
 * Most starts on a ray never come round `centre` again, so the search for cycles is only as quick as its giving up.
 * For each start this makes a function that takes the end of every step, and says whether the orbit is lost.
 */
export function prepareLossWatch(
  system: System,
  centre: Point,
  equilibria: Equilibrium[],
  bounds: Bounds,
): (start: Point, timeDirection: number) => (point: Point) => boolean {
  const nearby = widenWithinAxes(system, bounds, 3);
  const range = widenWithinAxes(system, bounds, 1000);
  const others = equilibria
    .filter(({ point }) => apparentDistance(bounds, point, centre) > 0)
    .map((other) => ({ other, radius: SINK_RADIUS * roomAround(other, equilibria, bounds) }));

  return (start, timeDirection) => {
    const startRadius = apparentDistance(bounds, start, centre);
    const sinks = others
      .filter(({ other }) => attracts(other, timeDirection))
      .map(({ other, radius }) => ({ point: other.point, radius }))
      .concat({ point: centre, radius: CENTRE_RADIUS * startRadius });
    let last = start;
    let heading: number | undefined;
    let turning = 0;
    let stillSteps = 0;
    let distantSteps = 0;

    return (point) => {
      if (!contains(nearby, point) && (!contains(range, point) || ++distantSteps > MAX_DISTANT_STEPS))
        return true;
      if (sinks.some((sink) => apparentDistance(bounds, point, sink.point) < sink.radius)) return true;
      if (apparentDistance(bounds, point, last) < VISIBLE_MOVE * Math.min(1, startRadius))
        return ++stillSteps > MAX_STILL_STEPS;
      const next = Math.atan2((point[1] - last[1]) / span(bounds.y), (point[0] - last[0]) / span(bounds.x));
      const turn = next - (heading ?? next);
      turning += turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
      heading = next;
      last = point;
      stillSteps = 0;
      return Math.abs(turning) > MAX_TURNING;
    };
  };
}
