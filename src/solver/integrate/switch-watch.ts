import { slopeOf } from '../expression/slope.ts';
import { TINY } from '../numerics/extremes.ts';
import type { Point } from '../numerics/geometry.ts';
import { spend } from '../numerics/work.ts';
import type { Switches } from '../model/switches.ts';
import type { System } from '../model/types.ts';
import { watchCrossings, type EventCrossing, type Steps, type Watch } from './events.ts';
import { Regimes, type Border, type Regime } from './regimes.ts';
import { periodsIn } from './schedule.ts';

/** An orbit's change from one regime to the next. */
export interface Passage {
  time: number;
  point: Point;
  border: Border;
  before: Regime;
  after: Regime;
}

type Scan = () => EventCrossing[];

/** The clock's stride, in steps of the orbit, where no period limits it. */
const CLOCK_LEAD = 32;
/** Relative to the coordinates: an orbit must be this far past a line to have crossed it, and not by rounding. */
const PAST_LINE = 1e-13;
/** A guard of the time may change sign a few roundings before its switch does. It gets so many doublings of one. */
const MOST_DOUBLINGS = 30;
/** So many passages in a row, each within such a share of a step from the last, are chatter where two lines meet. */
const MOST_CHATTER = 50;
const CHATTER_SHARE = 1e-7;
/** Finite, so that sums and differences of it stay numbers, but with an exponential of exactly 0. */
const LOG_OF_ZERO = -1000;
const WORK_TO_SWITCH = 2e4;

const longestSteps = new WeakMap<System, number>();

/** Follows an orbit through the regimes of a model with switches. Each step keeps to one, and so is smooth. */
export class SwitchWatch {
  /** The regime for the next step. */
  regime: Regime;
  /** Set if the last step ended at a switch. */
  passage: Passage | null = null;
  /** A longer step could hold a whole season, and look the same wherever it was sampled. */
  private readonly longestStep: number;
  private readonly regimes: Regimes;
  private readonly timeDirection: number;
  /** Borders in the state are watched along the orbit, and those in time on a clock that runs ahead of it. */
  private readonly orbit: Steps;
  private readonly clock: Steps;
  private onOrbit: Scan[] = [];
  private onClock: Scan[] = [];
  /** The next crossing of a border in time, once the clock has come to it. */
  private due: EventCrossing | undefined;
  private chatter = 0;

  constructor(system: System, switches: Switches, start: Point, time: number, duration: number) {
    this.timeDirection = duration < 0 ? -1 : 1;
    this.regimes = new Regimes(system, switches, this.timeDirection);
    if (!longestSteps.has(system))
      longestSteps.set(system, Math.min(...periodsIn(system, switches.nodes)) / 3);
    this.longestStep = longestSteps.get(system)!;
    this.regime = this.regimes.at(start, time);
    this.orbit = { time, method: { size: 0 }, pointAt: () => start };
    this.clock = { time, method: { size: 0 }, pointAt: () => start };
    this.watchFrom(start, time);
  }

  get isStuck(): boolean {
    return this.chatter > MOST_CHATTER;
  }

  /** How far a step from `time`, of about the given `size`, may go: to the next switch in time, or at most the `end`. */
  horizon(time: number, size: number, end: number): number {
    const { clock, timeDirection, longestStep } = this;
    const nearer = (one: number, other: number) => ((one - other) * timeDirection < 0 ? one : other);
    const stride = timeDirection * Math.min(longestStep, CLOCK_LEAD * Math.abs(size));
    while (
      this.onClock.length > 0 &&
      !this.due &&
      (clock.time - time) / size < 1 &&
      (clock.time - time) / stride < 1
    ) {
      clock.time += clock.method.size = stride;
      this.due = this.earliest(this.onClock);
    }
    const known = this.onClock.length > 0 ? (this.due ?? clock).time : end;
    return nearer(nearer(known, end), time + timeDirection * longestStep);
  }

  /** To call after each step. Gives the first passage within it, where the step must then end. */
  check(stepper: Steps & { method: { time: number } }): Passage | null {
    const { method } = stepper;
    const { orbit, due } = this;
    orbit.time = stepper.time;
    orbit.method = method;
    orbit.pointAt = (time) => stepper.pointAt(time);
    const inState = this.earliest(this.onOrbit);
    const isQuick = inState && (inState.time - method.time) / method.size < CHATTER_SHARE;
    this.chatter = isQuick ? this.chatter + 1 : 0;
    const first = inState ?? (due?.time === stepper.time ? due : undefined);
    if (!first) return (this.passage = null);

    spend(WORK_TO_SWITCH);
    const { time } = first;
    const point = stepper.pointAt(time);
    const before = this.regime;
    const border = before.borders[first.index];
    const line = before.line ?? (inState && border);
    const then = inState ? time : this.timePast(border, point, time, method.size);
    this.regime = line ? this.regimes.onLine(line, point, then) : this.regimes.at(point, then);
    this.watchFrom(point, time);
    return (this.passage = { time, point, border, before, after: this.regime });
  }

  /** The first time from `time` on at which the border's switch has really moved. */
  private timePast({ guard: { index } }: Border, point: Point, time: number, size: number): number {
    let delay = this.timeDirection * Number.EPSILON * (Math.abs(time) || Math.abs(size));
    for (let count = 0; count < MOST_DOUBLINGS; count++, delay *= 2)
      if (this.regimes.positionsAt(point, time + delay)[index] !== this.regime.positions[index]) break;
    return time + delay;
  }

  private watchFrom(point: Point, time: number): void {
    const { orbit, clock } = this;
    orbit.time = clock.time = time;
    orbit.pointAt = () => point;
    [this.onOrbit, this.onClock, this.due] = [[], [], undefined];
    this.regime.borders.forEach((border, index) => {
      const [scans, steps] = border.guard.isOfState ? [this.onOrbit, orbit] : [this.onClock, clock];
      scans.push(watchCrossings(steps, watchOf(border, point, time), index));
    });
  }

  private earliest(scans: Scan[]): EventCrossing | undefined {
    if (scans.length === 0) return undefined;
    return scans.flatMap((scan) => scan()).sort((a, b) => (a.time - b.time) * this.timeDirection)[0];
  }
}

/** Watches for an orbit from `start` to leave through a border. */
function watchOf({ guard, valueAt, gradientAt }: Border, start: Point, time: number): Watch {
  const [byX, byY] = guard.isOfState ? gradientAt(start, time) : [0, 0];
  const margin = PAST_LINE * (Math.abs(byX * start[0]) + Math.abs(byY * start[1]));
  // Rounding may leave the start of a regime on the wrong side of its border.
  const floor = (Math.min(0, valueAt(...start, time)) || 0) - (margin < Infinity ? margin : 0);
  return { condition: (x, y, t) => valueAt(x, y, t) - floor || TINY, direction: -1, terminal: true };
}

/**
 * Carries a small displacement through a passage, in place: a neighbour gets there a little sooner or later. If it is the
 * orbit's derivative by a `parameter`, the border may move too.
 */
export function carryAcross(
  { time, point, border, before, after }: Passage,
  vector: Point,
  parameter?: string,
): void {
  if (!border.guard.isOfState && !parameter) return;
  const shift = parameter
    ? before.system.scalar(slopeOf(border.guard.condition, parameter))(...point, time)
    : 0;
  const [byX, byY, byTime] = border.gradientAt(point, time);
  const [old, next] = [before, after].map(({ system }) => system.field(...point, time));
  const lead = (byX * vector[0] + byY * vector[1] + shift) / (byX * old[0] + byY * old[1] + byTime);
  if (Number.isFinite(lead)) for (const axis of [0, 1]) vector[axis] += lead * (next[axis] - old[axis]);
}

/** The logarithm of the factor by which a passage stretches areas. The start of a slide flattens them altogether. */
export function logStretchOf(passage: Passage): number {
  if (passage.after.line) return LOG_OF_ZERO;
  const [one, other]: Point[] = [
    [1, 0],
    [0, 1],
  ];
  carryAcross(passage, one);
  carryAcross(passage, other);
  return Math.log(Math.abs(one[0] * other[1] - one[1] * other[0]) || TINY);
}
