import { namesIn } from '../expression/build.ts';
import type { Point } from '../numerics/geometry.ts';
import type { ModelEvent, System } from '../model/types.ts';
import { spend, withinBudget } from '../numerics/work.ts';
import { watchCrossings } from './events.ts';
import { Polyline } from './polyline.ts';
import { eventsOf, SAME_TIME, schedule, type Pulse } from './schedule.ts';
import { HUGE, Stepper } from './stepper.ts';
import { describeStop, type Stop, type StopReason } from './stop.ts';
import { MAX_POINTS, type Orbit, type TraceOptions } from './trace.ts';

interface Jump {
  time: number;
  from: Point;
  to: Point;
}

/** At a jump, two points share one time. */
export interface PulsedOrbit extends Orbit {
  jumps: Jump[];
}

export interface PulsedOptions {
  duration: number;
  /** The time at the start, at which there is no pulse; 0 by default. */
  from?: number;
  /** 1e-12 by default. */
  tolerance?: number;
  /** For the whole run; a million by default. */
  maxSteps?: number;
  /** The run ends just after so many jumps, with the reason `event`. */
  maxJumps?: number;
  /** The run's schedule, if the caller has it already. */
  pulses?: Iterable<Pulse>;
  /** Called as each stretch between pulses begins. What it returns is told how far each step goes; false ends the run. */
  onStretch?(stepper: Stepper): (time: number) => boolean;
  /** `trigger` is the event whose condition on the state set the time, if one did. */
  onJump?(jump: Jump, events: ModelEvent[], trigger?: ModelEvent): void;
}

interface PulsedSolution {
  time: number;
  /** After the pulse, if there is one at the very end. */
  end: Point;
  jumps: Jump[];
  stop: Stop;
}

/** An event that recurs within this share of the elapsed time is piling up. */
const PILE_UP_GAP = 1e-9;
const DEFAULT_TOLERANCE = 1e-12;
const DEFAULT_MAX_STEPS = 1e6;

/** Whether an event's last times are so close, or close in so fast, that the next could not be told from them. */
function pilesUp([last, before, earlier]: number[]): boolean {
  const gap = last - before;
  return gap <= PILE_UP_GAP * Math.abs(last) || gap ** 2 / (before - earlier) <= SAME_TIME * Math.abs(last);
}

/** Solves a flow with its model's pulses. A run that cannot go on ends early and says why in `stop`. */
export function integratePulsed(system: System, start: Point, options: PulsedOptions): PulsedSolution {
  const { duration, from = 0, tolerance = DEFAULT_TOLERANCE } = options;
  const { model } = system;
  if (!(duration >= 0 && from + duration < Infinity))
    throw new RangeError('A model with pulses runs forward, for a finite time.');
  const watched = eventsOf(model, true);
  const conditions = watched.map(({ condition }) => system.scalar(condition));
  const watchesTime = watched.some(({ condition }) => namesIn(condition).has('t'));
  const histories = watched.map((): number[] => []);
  // An event is found a rounding error past its zero. Measuring from there keeps a rebound from counting again.
  let offsets = watched.map(() => 0);
  let { maxSteps = DEFAULT_MAX_STEPS } = options;
  let time = from;
  let point: Point = [...start];
  const jumps: Jump[] = [];
  const result = (reason: StopReason) => ({ time, end: point, jumps, stop: describeStop(reason, time) });

  /** Flows as far as `until` or the first events on the state. Gives their indices, or the reason for failing. */
  function flow(until: number): number[] | StopReason {
    const stepper = new Stepper(system, point, {
      from: time,
      duration: until - time,
      tolerance,
      maxSteps,
      betweenPulses: true,
    });
    if (watchesTime) stepper.mayRest = false;
    const onStep = options.onStretch?.(stepper);
    const scans = watched.map(({ direction }, index) => {
      const condition = (x: number, y: number, t: number) => conditions[index](x, y, t) - offsets[index];
      return watchCrossings(stepper, { condition, direction, terminal: true }, index);
    });
    while (stepper.advance()) {
      maxSteps--;
      const crossings = scans.flatMap((scan) => scan());
      time = Math.min(stepper.time, ...crossings.map((crossing) => crossing.time));
      point = stepper.pointAt(time);
      if (onStep?.(time) === false) return 'step-limit';
      const first = crossings.filter((crossing) => crossing.time - time <= SAME_TIME * Math.abs(time));
      if (first.length > 0) return first.map(({ index }) => index);
    }
    return stepper.reason === 'finished' ? [] : stepper.reason!;
  }

  for (const pulse of options.pulses ?? schedule(system, from, from + duration)) {
    for (let arrived = false; !arrived;) {
      const fired = flow(pulse.time);
      if (typeof fired === 'string') return result(fired);
      arrived = fired.length === 0 || pulse.time - time <= SAME_TIME * Math.abs(time);
      if (arrived) time = pulse.time;
      const due = [...fired.map((index) => watched[index]), ...(arrived ? pulse.events : [])];
      const events = model.events.filter((event) => due.includes(event));
      if (events.length === 0) continue;

      const to: Point = [...point];
      for (const { name, value } of events.flatMap(({ resets }) => resets))
        to[model.variables.indexOf(name)] = system.scalar(value)(...to, time);
      if (!(Math.hypot(...to) <= HUGE)) return result(to.some(Number.isNaN) ? 'undefined' : 'blow-up');
      offsets = conditions.map((condition, index) => {
        const [before, after] = [condition(...point, time), condition(...to, time)];
        return fired.includes(index) && Math.abs(after) <= 2 * Math.abs(before) ? after : 0;
      });
      const jump = { time, from: point, to };
      jumps.push(jump);
      options.onJump?.(jump, events, arrived ? undefined : watched[fired[0]]);
      point = to;
      if (jumps.length === options.maxJumps) return result('event');
      for (const index of fired) histories[index] = [time, ...histories[index].slice(0, 2)];
      if (fired.some((index) => pilesUp(histories[index]))) return result('pile-up');
    }
  }
  return result(time === from + duration ? 'finished' : 'step-limit');
}

/** The work of setting up the integrator after a pulse. */
const WORK_TO_RESTART = 5e4;

/** The orbit of a flow with its model's pulses, to draw. */
export function tracePulsed(system: System, start: Point, options: TraceOptions): PulsedOrbit {
  const { duration, bounds = system.model.bounds, tolerance } = options;
  const lines: Pick<Orbit, 'times' | 'points'>[] = [{ times: [0], points: [[...start]] }];
  let drawn = 0;
  const jumps: Jump[] = [];
  let stop: Stop | undefined;
  const drawing: PulsedOptions = {
    duration,
    tolerance,
    maxSteps: 100_000,
    onJump(jump) {
      const { time, to } = jump;
      jumps.push(jump);
      const { times, points } = lines.at(-1)!;
      // The stretch may have ended a rounding error away from the pulse.
      times[times.length - 1] = time;
      drawn += points.length;
      lines.push({ times: [time], points: [to] });
    },
    onStretch(stepper) {
      spend(WORK_TO_RESTART);
      const line = (lines[lines.length - 1] = new Polyline(stepper, bounds));
      return (time) => {
        line.extend(time);
        return drawn + line.points.length < 5 * MAX_POINTS;
      };
    },
  };
  withinBudget(() => ({ stop } = integratePulsed(system, start, drawing)));
  return {
    times: lines.flatMap(({ times }) => times),
    points: lines.flatMap(({ points }) => points),
    jumps,
    stop: stop ?? describeStop('step-limit', lines.at(-1)!.times.at(-1)!),
  };
}
