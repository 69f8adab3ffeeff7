import { add, call, num } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { treeFold } from '../expression/walk.ts';
import { jumpsOf } from '../expression/factors.ts';
import type { Bounds, Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { prepareDulac, type DulacFinding, type Sampled } from './dulac.ts';
import { findBreak, openGrid, type Grid } from './signs.ts';

/** The search reaches so many powers of ten above and below the window's size. */
const DECADES = 8;
const SAMPLES = 32;
/** Beyond e²⁰⁰ or below e⁻²⁰⁰, a product of three factors leaves the floating-point numbers. */
const LARGEST_LOGARITHM = 200;

/** A coarser start than a figure's. The descents from it find what lies between the samples. */
export const quickGrid = (bounds: Bounds): Grid => openGrid(bounds, 20, 60);

/** Samples that are even in the logarithm, and off the round numbers. */
function logarithmicGrid({ x, y }: Bounds, decades: number): Grid {
  const samples = (size: number) =>
    Array.from(
      { length: SAMPLES },
      (_, index) => size * 10 ** (((index + Math.SQRT1_2) / SAMPLES) * (DECADES + decades) - DECADES),
    );
  return [samples(x[1]), samples(y[1])];
}

/** Whether every power and exponential in an expression is far from overflow and underflow at a point. */
function computableWhere(system: System, expression: Expression): (point: Point) => boolean {
  const logarithms: Expression[] = [];
  treeFold<void>((node) => {
    const grows =
      node.type === 'call'
        ? /^(exp|sinh|cosh)$/.test(node.name)
        : node.type === 'binary' && node.operator === '^';
    if (grows) logarithms.push(call('abs', call('ln', call('abs', node))));
  })(expression);
  const size = system.scalar(logarithms.reduce(add, num(0)));
  return ([x, y]) => !(size(x, y) > LARGEST_LOGARITHM);
}

function searchQuadrant(
  system: System,
  multiplier: Expression,
  window: Bounds,
  { divergence, search }: ReturnType<typeof prepareDulac>,
): Sampled {
  const near = search(window, quickGrid(window));
  if (near.verdict !== 'negative' && near.verdict !== 'positive') return near;

  const computable = computableWhere(system, [multiplier, ...system.model.equations].reduce(add));
  const searchOut = (decades: number) => search(window, logarithmicGrid(window, decades), computable);
  const fails = ({ points, undefinedAt }: Sampled) => points ?? undefinedAt;
  const far = searchOut(DECADES);
  if (fails(far)) {
    for (let decades = 1; decades < DECADES; decades *= 2) {
      const nearer = searchOut(decades);
      if (fails(nearer)) return nearer;
    }
    return far;
  }
  // Far out, a divergence that is zero cannot be told from one that rounding hides. But to become zero it needs a kink.
  const undefinedAt = findBreak(
    system,
    jumpsOf(divergence),
    window,
    computable,
    logarithmicGrid(window, DECADES),
  );
  return undefinedAt ? { verdict: 'undefined', undefinedAt } : near;
}

/** Dulac's criterion on the whole open first quadrant. Faults are reported in or near the `window` if they lie there. */
export function checkDulacOnQuadrant(system: System, multiplier: Expression, window: Bounds): DulacFinding {
  const prepared = prepareDulac(system, multiplier);
  const quadrant: Bounds = { x: [0, Infinity], y: [0, Infinity] };
  return prepared.decide(quadrant, () => searchQuadrant(system, multiplier, window, prepared));
}
