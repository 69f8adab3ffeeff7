import { iterate } from '../integrate/iterate.ts';
import { Polyline } from '../integrate/polyline.ts';
import { integratePulsed } from '../integrate/pulsed.ts';
import { describeStop, type Stop } from '../integrate/stop.ts';
import type { System } from '../model/types.ts';
import type { Bounds, Point } from '../numerics/geometry.ts';
import { BUDGET, withinBudget } from '../numerics/work.ts';
import { OFF_STEP } from './types.ts';

/** An orbit to draw beside data. */
export interface Followed {
  times: number[];
  points: Point[];
  /** The state at each of the data's times that the orbit reaches. At a pulse it is the state just after, as in a fit. */
  atData: Point[];
  /** Why it does not reach them all. */
  problem?: string;
}

const TOLERANCE = 1e-10;
/** A count and a pulse that are closer than this share of their time fall together. */
const SAME_TIME = 1e-12;

const problemIn = ({ reason, message }: Stop): string | undefined =>
  reason === 'finished' ? undefined : message;

function followMap(system: System, start: Point, times: number[]): Followed {
  const [from] = times;
  const steps = times.map((time) => Math.round(time - from));
  const between = times.find((time, row) => Math.abs(time - from - steps[row]) > OFF_STEP);
  const map = { apply: (point: Point, step: number) => system.field(...point, from + step) };
  const { points, stop } = iterate(map, start, steps.at(-1)!, BUDGET);
  const orbit = { times: points.map((_, step) => from + step), points };
  if (between !== undefined)
    return { ...orbit, atData: [], problem: `A map moves in whole steps, so it misses the time ${between}.` };
  return {
    ...orbit,
    atData: steps.filter((step) => step < points.length).map((step) => points[step]),
    problem: problemIn(describeStop(stop.reason, orbit.times.at(-1)!)),
  };
}

function followFlow(system: System, start: Point, times: number[], bounds: Bounds): Followed {
  const [from] = times;
  const lines: Pick<Followed, 'times' | 'points'>[] = [];
  const atData: Point[] = [];
  let reached = from;
  let stop: Stop | undefined;
  withinBudget(() => {
    const run = integratePulsed(system, start, {
      from,
      duration: times.at(-1)! - from,
      tolerance: TOLERANCE,
      maxSteps: 100_000,
      onStretch(stepper) {
        const line = new Polyline(stepper, bounds);
        lines.push(line);
        return (time) => {
          line.extend(time);
          // A count at the end of a step waits for the next, in case a pulse comes between.
          while (times[atData.length] < time - SAME_TIME * Math.abs(time))
            atData.push(stepper.pointAt(Math.max(reached, times[atData.length])));
          reached = time;
          return true;
        };
      },
    });
    stop = run.stop;
    if (stop.reason !== 'finished') return;
    lines.push({ times: [run.time], points: [run.end] });
    while (atData.length < times.length) atData.push(run.end);
  });
  return {
    times: lines.flatMap((line) => line.times),
    points: lines.flatMap((line) => line.points),
    atData,
    problem: problemIn(stop ?? describeStop('step-limit', reached)),
  };
}

/** The orbit that is at `start` at the first of the rising `times`, as far as the last. It looks smooth in `bounds`. */
export function follow(system: System, start: Point, times: number[], bounds: Bounds): Followed {
  return system.model.kind === 'map'
    ? followMap(system, start, times)
    : followFlow(system, start, times, bounds);
}
