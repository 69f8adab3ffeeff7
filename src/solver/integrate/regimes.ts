import { neg } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { span, type Point } from '../numerics/geometry.ts';
import { farCounts, gradientOf, slideBetween, type Slide } from '../model/sliding.ts';
import type { Guard, Piece, Switches } from '../model/switches.ts';
import { createSystem } from '../model/system.ts';
import type { System } from '../model/types.ts';

/** A guard with the parameters' values put in. */
export interface Border {
  guard: Guard;
  valueAt(x: number, y: number, t: number): number;
  /** By x, y and t. */
  gradientAt(point: Point, time: number): Float64Array;
}

/** The smooth equations that hold for a while in a model with switches, and the borders at which they cease to. */
export interface Regime {
  system: System;
  positions: number[];
  borders: Border[];
  /** The switching line, if the orbit slides along one. */
  line?: Border;
  restConditions?: Slide['restConditions'];
}

/** Relative to the coordinates: far enough from a line to be clear of rounding, and too near to meet another. */
const BESIDE = 1e-10;
/** Relative to the coordinates: an orbit further from its line than this has lost it, because the line jumped. */
const OFF_LINE = 1e-2;
/** In windows: the sizes lent in turn to a coordinate that is too near zero to tell the sides of a line apart. */
const SIZES_AT_ZERO = [1e-30, 1e-15, 1e-3];

const slides = new WeakMap<Guard, Map<Piece, Slide & { exits: Guard[] }>>();
const gradients = new WeakMap<Guard, Expression[]>();

/** The regimes of one system, for runs in one direction of time. */
export class Regimes {
  private readonly system: System;
  private readonly switches: Switches;
  private readonly timeDirection: number;

  constructor(system: System, switches: Switches, timeDirection: number) {
    this.system = system;
    this.switches = switches;
    this.timeDirection = timeDirection;
  }

  positionsAt([x, y]: Point, time: number): number[] {
    const { nodes } = this.switches;
    const positions = new Float64Array(nodes.length);
    this.system.evaluator('switch positions', () => nodes)(Float64Array.of(x, y, time), positions);
    return [...positions];
  }

  /** The regime in which every switch stands as it does at a point. */
  at(point: Point, time: number): Regime {
    const positions = this.positionsAt(point, time);
    const piece = this.switches.pieceAt(positions);
    const system = this.bind(piece, positions);
    return { system, positions, borders: piece.guards.map((guard) => borderOf(system, piece, guard)) };
  }

  /** The regime that takes over at a point on a switching `line`: that on one side, or a slide along it. */
  onLine(line: Border, point: Point, time: number): Regime {
    const sides = this.beside(line, point, time);
    if (!sides) return this.at(point, time);
    const [near, far] = sides.map((side) => this.at(side, time));
    const { index } = line.guard;
    const gapTo = ({ valueAt }: Border) => Math.abs(valueAt(...point, time));
    const border = near.borders
      .filter(({ guard }) => guard.index === index)
      .sort((a, b) => gapTo(a) - gapTo(b))[0];
    if (!border || near.positions[index] === far.positions[index]) return this.at(point, time);

    const [byX, byY, byTime] = border.gradientAt(point, time);
    const [nearRate, farRate] = [near, far].map(({ system }) => {
      const [f, g] = system.field(...point, time);
      return this.timeDirection * (byX * f + byY * g + byTime);
    });
    if (!(farRate > 0)) return nearRate > 0 ? near : far;
    return nearRate < 0 ? this.slide(near, far, border) : near;
  }

  /** Two points just beside a line, the first on the side where its guard holds. Null if the line is not near. */
  private beside(line: Border, point: Point, time: number): Point[] | null {
    const { bounds } = this.system.model;
    const gradient = line.gradientAt(point, time);
    const gap = line.valueAt(...point, time);
    for (const floor of SIZES_AT_ZERO) {
      const sizes = [bounds.x, bounds.y].map((range, axis) => Math.abs(point[axis]) + floor * span(range));
      const steepness = Math.abs(gradient[0]) * sizes[0] + Math.abs(gradient[1]) * sizes[1];
      const offset = gap / steepness;
      const sides = [1, -1].map((side) => {
        const share = side * (BESIDE + OFF_LINE * Math.abs(offset)) - offset;
        return point.map((value, axis) => value + share * sizes[axis] * Math.sign(gradient[axis])) as Point;
      });
      const isNear = Math.abs(offset) < OFF_LINE;
      if (isNear && line.valueAt(...sides[0], time) > 0 && line.valueAt(...sides[1], time) < 0) return sides;
    }
    return null;
  }

  private slide(near: Regime, far: Regime, line: Border): Regime {
    const [nearPiece, farPiece] = [near, far].map(({ positions }) => this.switches.pieceAt(positions));
    if (!slides.has(line.guard)) slides.set(line.guard, new Map());
    const known = slides.get(line.guard)!;
    if (!known.has(farPiece)) {
      const slide = slideBetween(nearPiece, farPiece, line.guard, this.switches.countsAt(far.positions));
      const exits = [...slide.approaches, ...slide.approaches.map(neg)];
      known.set(farPiece, { ...slide, exits: exits.map((condition) => ({ ...line.guard, condition })) });
    }
    const { model, exits, restConditions } = known.get(farPiece)!;
    const piece = { model, guards: this.timeDirection > 0 ? exits.slice(0, 2) : exits.slice(2) };
    const system = this.bind(piece, near.positions, farCounts(this.switches.countsAt(far.positions)));
    const isElsewhere = ({ guard: { index } }: Border) => near.positions[index] === far.positions[index];
    const borders = [...near.borders, ...far.borders].filter(isElsewhere);
    borders.push(...piece.guards.map((guard) => borderOf(system, piece, guard)));
    return { system, positions: near.positions, borders, line, restConditions };
  }

  private bind({ model }: Piece, positions: number[], others?: Record<string, number>): System {
    return createSystem(model, {
      ...this.system.parameters,
      ...this.switches.countsAt(positions),
      ...others,
    });
  }
}

function borderOf(system: System, piece: Piece, guard: Guard): Border {
  return {
    guard,
    valueAt: system.scalar(guard.condition),
    gradientAt(point, time) {
      if (!gradients.has(guard)) gradients.set(guard, gradientOf(piece, guard));
      return Float64Array.from(gradients.get(guard)!, (slope) => system.scalar(slope)(...point, time));
    },
  };
}
