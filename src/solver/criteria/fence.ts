// The first step of the Poincaré–Bendixson theorem: an orbit that crosses a section twice builds a fence.
import { integrate } from '../integrate/integrate.ts';
import { trace } from '../integrate/trace.ts';
import { requireAutonomousFlow } from '../model/autonomous.ts';
import type { System } from '../model/types.ts';
import { findCrossings } from '../numerics/crossings.ts';
import { between, signedArea, turn, type Bounds, type Point } from '../numerics/geometry.ts';
import { gridLines } from '../numerics/sampling.ts';
import { withinBudget } from '../numerics/work.ts';
import { apparentDistance } from '../portrait/surroundings.ts';
import { fluxMeter } from './flux.ts';

/** A segment that the flow crosses from its right to its left, everywhere between its ends. */
export type Section = [from: Point, to: Point];

export interface SectionCrossing {
  time: number;
  point: Point;
}

export interface Fence {
  /** The orbit from its first crossing to its second. The gate, which is a piece of the section, closes it. */
  arc: Point[];
  /** The side to which the gate leads, and on which the orbit then stays. A closed orbit has no gate. */
  keeps: 'inside' | 'outside' | 'closed';
}

const FLUX_SAMPLES = 200;
/** As a share of the window: crossings closer than this cannot be told apart. */
const SAME_CROSSING = 1e-7;
/** As a share of the section. */
const END_MARGIN = 1e-6;
const CROSSING_TOLERANCE = 1e-11;

/** The longest part of a segment that is a section, if any is. */
export function sectionWithin(system: System, from: Point, to: Point): Section | undefined {
  requireAutonomousFlow(system, 'An orbit builds no fence');
  const meter = fluxMeter(system, from, to, 1);
  const flux = (share: number): number => meter(share).flux;
  const samples = gridLines(FLUX_SAMPLES);
  const turns = findCrossings(flux, samples, Float64Array.from(samples, flux));
  const cuts = [0, ...turns.map(({ at }) => at), 1];
  const [longest] = cuts
    .slice(1)
    .map((high, index) => ({ low: cuts[index], high, ...meter((cuts[index] + high) / 2) }))
    .filter((stretch) => Math.abs(stretch.flux) > stretch.noise)
    .sort((a, b) => b.high - b.low - (a.high - a.low));
  if (!longest) return undefined;
  const ends: Section = [between(from, to, longest.low), between(from, to, longest.high)];
  return longest.flux < 0 ? ends : [ends[1], ends[0]];
}

/** Where an orbit crosses a section, in order of time. Undefined if it takes too much work to follow. */
export function crossSection(
  system: System,
  [from, to]: Section,
  start: Point,
  duration: number,
): SectionCrossing[] | undefined {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  // An end may be an equilibrium, round which a settled orbit only wobbles by its error.
  const isBetweenEnds = ([x, y]: Point): boolean => {
    const share = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
    return Math.min(share, 1 - share) > END_MARGIN;
  };
  const condition = (x: number, y: number): number => turn(from, to, [x, y]);
  let crossings: SectionCrossing[] | undefined;
  withinBudget(() => {
    const { events } = integrate(system, start, {
      duration,
      tolerance: CROSSING_TOLERANCE,
      events: [{ condition, direction: 1 }],
    });
    const atStart = condition(...start) === 0 ? [{ time: 0, point: start }] : [];
    crossings = [...atStart, ...events]
      .filter(({ point }) => isBetweenEnds(point))
      .map(({ time, point }) => ({ time, point }));
  });
  return crossings;
}

/** The fence that an orbit builds between two crossings in succession. */
export function fenceBetween(
  system: System,
  first: SectionCrossing,
  second: SectionCrossing,
  bounds: Bounds,
): Fence {
  const { points: arc } = trace(system, first.point, { duration: second.time - first.time, bounds });
  if (apparentDistance(bounds, first.point, second.point) < SAME_CROSSING) return { arc, keeps: 'closed' };
  // The inside is on the left of a fence that runs anticlockwise.
  const gate: Point = [first.point[0] - second.point[0], first.point[1] - second.point[1]];
  const leadsLeft = turn([0, 0], gate, system.field(...second.point)) > 0;
  return { arc, keeps: leadsLeft === signedArea(arc) > 0 ? 'inside' : 'outside' };
}
