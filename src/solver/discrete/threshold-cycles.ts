import { FOREVER } from '../numerics/extremes.ts';
import { boxAround, contains, type Bounds, type Matrix, type Point } from '../numerics/geometry.ts';
import { BUDGET, withinBudget } from '../numerics/work.ts';
import { integratePulsed, tracePulsed, type PulsedOptions } from '../integrate/pulsed.ts';
import type { StopReason } from '../integrate/stop.ts';
import type { System } from '../model/types.ts';
import { extentOf, type Cycle } from '../portrait/cycles.ts';
import { formatState, spreadStarts, trialStarts } from '../portrait/trial-starts.ts';
import type { PlaneMap } from './map.ts';
import { gapTo, type PeriodicOrbit } from './periodic-newton.ts';
import { LONGEST_PERIOD, PeriodicSearch } from './periodic-search.ts';
import { carry } from './variations.ts';

/** A periodic solution with pulses. Its multiplier may be negative. */
export interface PulsedCycle extends Cycle {
  /** The state just after each pulse of one period. Their number is the solution's order. */
  afterPulses: Point[];
  /** For each of those, the orbit as far as the next pulse. */
  arcs: Point[][];
}

const STEPS_TO_A_PULSE = 3000;
const PASSING_PULSES = 20;
const FOLLOWED = 12;
const SOLVED = 40;
/** Many starts have nearly the same first pulse. Of those closer than this share, one is enough. */
const SAME_SEED = 0.01;
const ORDERS = [1, 2];
const ARC_TOLERANCE = 1e-12;

function runToPulse(system: System, start: Point, hooks?: Partial<PulsedOptions>) {
  const options = { duration: FOREVER, maxJumps: 1, maxSteps: STEPS_TO_A_PULSE, ...hooks };
  return integratePulsed(system, start, options);
}

/** The state from which an orbit meets no more pulses; nothing if it keeps meeting them. */
export function afterLastPulse(system: System, start: Point): Point[] {
  for (let count = 0, at = start; count < PASSING_PULSES; count++) {
    const { end, stop } = runToPulse(system, at);
    if (stop.reason !== 'event') return [at];
    at = end;
  }
  return [];
}

/** Takes a state to that just after its next pulse. All images lie on one curve, so one multiplier is always 0. */
function pulseMap(system: System, onMiss: (reason: StopReason) => void): PlaneMap {
  function apply(point: Point): Point {
    if (!Number.isFinite(point[0] + point[1])) return [NaN, NaN];
    const { end, stop } = runToPulse(system, point);
    if (stop.reason === 'event') return end;
    onMiss(stop.reason);
    return [NaN, NaN];
  }
  function linearise(point: Point): [Point, Matrix] {
    const image = apply(point);
    const byX: Point = [1, 0];
    const byY: Point = [0, system.model.dimension === 1 ? 0 : 1];
    const hooks = carry(system, [byX, byY], [], { fromPulseToPulse: true });
    // An orbit that meets no pulse would carry its neighbours for ever.
    const isKnown = !Number.isNaN(image[0]) && runToPulse(system, point, hooks).stop.reason === 'event';
    return [image, isKnown ? [byX[0], byY[0], byX[1], byY[1]] : [NaN, NaN, NaN, NaN]];
  }
  return { apply, linearise, jacobian: (point) => linearise(point)[1] };
}

function describeCycle(system: System, flow: System, orbit: PeriodicOrbit, bounds: Bounds): PulsedCycle {
  const { points: afterPulses, eigenvalues, stable } = orbit;
  const stretches = afterPulses.map((start) => {
    const { time: duration, jumps } = runToPulse(system, start);
    const { min, max } = extentOf(flow, start, { duration, tolerance: ARC_TOLERANCE });
    const arc = tracePulsed(flow, start, { duration, bounds }).points;
    return { duration, arc, extremes: [min, max, jumps[0].from] };
  });
  const { x, y } = boxAround(stretches.flatMap(({ extremes }) => extremes));
  const arcs = stretches.map(({ arc }) => arc);
  return {
    period: stretches.reduce((sum, { duration }) => sum + duration, 0),
    multiplier: eigenvalues[0][0] + eigenvalues[1][0],
    stable,
    min: [x[0], y[0]],
    max: [x[1], y[1]],
    points: [...arcs.flat(), afterPulses[0]],
    afterPulses,
    arcs,
  };
}

/**
 * The periodic solutions with pulses that show in the window, in order of their number of pulses. `flow` is the system
 * without its pulses. With `mayCircle`, that has orbits which rightly go round for ever and meet none.
 */
export function findThresholdCycles(
  system: System,
  flow: System,
  bounds: Bounds,
  mayCircle: boolean,
): { cycles: PulsedCycle[]; notes: string[] } {
  const { model, perCapita } = system;
  const misses = new Set<StopReason>();
  const map = pulseMap(system, (reason) => misses.add(reason));
  const setting = { map, bounds, isPopulation: perCapita.map(Boolean) };
  const search = new PeriodicSearch(setting);
  // With one population absent, the other may have a periodic solution of its own.
  const withAxes = (starts: Point[]) => [
    ...starts,
    ...[0, 1].flatMap((axis) =>
      perCapita[axis] ? starts.slice(0, FOLLOWED).map((start) => start.with(axis, 0) as Point) : [],
    ),
  ];
  for (const start of trialStarts(model, bounds, FOLLOWED))
    search.follow(start, start === model.start ? BUDGET : BUDGET / 8);
  const isWhole = withinBudget(() => {
    const seeds: Point[] = [];
    for (const start of withAxes(spreadStarts(model, bounds, SOLVED))) {
      const image = map.apply(start);
      if (seeds.every((seed) => gapTo(setting, seed, image) > SAME_SEED) && !Number.isNaN(image[0]))
        seeds.push(image);
    }
    for (const order of ORDERS) for (const seed of seeds) search.solveFrom(seed, order);
  }, 4 * BUDGET);

  const all = search.orbits
    .filter(({ period, stable }) => stable || ORDERS.includes(period))
    .sort((a, b) => a.period - b.period || a.points[0][1] - b.points[0][1])
    .map((orbit) => describeCycle(system, flow, orbit, bounds));
  const cycles = all.filter(({ points }) => points.some((point) => contains(bounds, point)));
  const outside = all.find((cycle) => cycle.stable && !cycles.includes(cycle));
  const [[unsettled], [family]] = [search.unsettled, search.neutral];
  const notes = [
    !isWhole && 'The search for periodic solutions ran out of work, so unstable ones may be missing.',
    (misses.has('stiff') || (misses.has('step-limit') && !mayCircle)) &&
      'Some orbits were given up before they met a pulse, so periodic solutions may be missing.',
    unsettled &&
      `The orbit from ${formatState(model, unsettled)} had reached no periodic solution of up to ${LONGEST_PERIOD} pulses when the search stopped. It may be chaotic or settle slowly, or its pulses may pile up.`,
    outside &&
      `A periodic solution outside the window, through ${formatState(model, outside.afterPulses[0])}, attracts orbits.`,
    family &&
      `A periodic solution through ${formatState(model, family.points[0])} has a multiplier of 1. It may be one of a whole family, and is not listed.`,
  ];
  return { cycles, notes: notes.filter((note) => typeof note === 'string') };
}
