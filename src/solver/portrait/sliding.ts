import { along, type Bounds, type Point } from '../numerics/geometry.ts';
import { Regimes, type Regime } from '../integrate/regimes.ts';
import { formatNumber } from '../numerics/format.ts';
import { determinant } from '../numerics/linear.ts';
import { findRoot } from '../numerics/roots.ts';
import { gridLines } from '../numerics/sampling.ts';
import { switchesOf } from '../model/switches.ts';
import type { System } from '../model/types.ts';
import { addZero, byPlace, equationsOf, findZeros } from './zeros.ts';
import type { Zero } from './newton.ts';

/** A point of a switching line at which the sliding motion stops, though neither field is zero. */
export interface PseudoEquilibrium {
  point: Point;
  /** Whether it attracts both across the line and along it. */
  stable: boolean;
}

export interface Switching {
  /** Whether a switching line in the window has a stretch that the field points at from both sides. */
  slides: boolean;
  pseudoEquilibria: PseudoEquilibrium[];
}

const CELLS = 40;

/** What happens on the lines across which an autonomous flow's field jumps. Null if the window has none. */
export function findSwitching(system: System, bounds: Bounds): Switching | null {
  const switches = switchesOf(system.model);
  if (!switches) return null;
  // A stretch that repels is one along which orbits slide backward in time.
  const [forward, backward] = [1, -1].map((direction) => new Regimes(system, switches, direction));
  const slides = new Map<string, { slide: Regime; regimes: Regimes }>();
  let hasLine = false;
  const keyOf = (slide: Regime) => JSON.stringify([slide.system.model.equations, slide.system.parameters]);

  for (const [from, to] of gridEdges(bounds)) {
    if (String(forward.positionsAt(from, 0)) === String(forward.positionsAt(to, 0))) continue;
    const pointAt = (share: number) => from.map((value, axis) => value + share * (to[axis] - value)) as Point;
    for (const line of forward.at(from, 0).borders) {
      if (!(line.valueAt(...from, 0) >= 0 && line.valueAt(...to, 0) < 0)) continue;
      hasLine = true;
      const point = pointAt(findRoot((share) => line.valueAt(...pointAt(share), 0), 0, 1));
      for (const regimes of [forward, backward]) {
        const slide = regimes.onLine(line, point, 0);
        if (slide.line) slides.set(`${regimes === forward} ${keyOf(slide)}`, { slide, regimes });
      }
    }
  }
  if (!hasLine) return null;

  const zeros: (Zero & PseudoEquilibrium)[] = [];
  for (const { slide, regimes } of slides.values()) {
    const line = slide.line!;
    for (const zero of findZeros(equationsOf(slide.system, slide.restConditions!), bounds)) {
      const { point } = zero;
      const here = regimes.onLine(line, point, 0);
      if (!here.line || keyOf(here) !== keyOf(slide)) continue;
      // The sliding field attracts across the line, so the determinant has the sign of the attraction along it.
      const stable = regimes === forward && determinant(slide.system.jacobian(...point)) > 0;
      addZero(zeros, { ...zero, stable } as Zero);
    }
  }
  return {
    slides: [...slides.values()].some(({ regimes }) => regimes === forward),
    pseudoEquilibria: zeros.sort(byPlace).map(({ point, stable }) => ({ point, stable })),
  };
}

/** What a reader of the equilibria and cycles must know about a switching line. */
export function noteOnSwitching({ slides, pseudoEquilibria }: Switching, dimension = 2): string {
  const place = (point: Point) =>
    point
      .slice(0, dimension)
      .map((value) => formatNumber(value, 6))
      .join(', ');
  const ends = pseudoEquilibria
    .filter(({ stable }) => stable)
    .map(({ point }) => ` The pseudo-equilibrium (${place(point)}) attracts.`);
  return (
    `The equations switch across a line${slides ? ', and part of it is a sliding segment, along which orbits slide' : ''}.${ends.join('')} ` +
    'The searches leave out bifurcations on that line, and cycles that surround neither an equilibrium nor a pseudo-equilibrium.'
  );
}

function* gridEdges({ x, y }: Bounds): Generator<[Point, Point]> {
  const lines = gridLines(CELLS);
  const at = (column: number, row: number): Point => [along(x, lines[column]), along(y, lines[row])];
  for (let line = 0; line <= CELLS; line++) {
    for (let cell = 0; cell < CELLS; cell++) {
      yield [at(cell, line), at(cell + 1, line)];
      yield [at(line, cell), at(line, cell + 1)];
    }
  }
}
