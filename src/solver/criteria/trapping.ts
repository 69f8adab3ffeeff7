import { requireAutonomousFlow } from '../model/autonomous.ts';
import { add } from '../expression/build.ts';
import { jumpsOf, polesOf } from '../expression/factors.ts';
import {
  between,
  boxAround,
  contains,
  span,
  type Bounds,
  type Point,
  type Range,
} from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import type { Equilibrium } from '../portrait/classify.ts';
import { findEquilibria } from '../portrait/equilibria.ts';
import { domainOf } from '../portrait/nullclines.ts';
import { findMinimum } from '../numerics/roots.ts';
import { gridLines } from '../numerics/sampling.ts';
import { checkBoundary } from './flux-proof.ts';
import type { BoundaryFlux } from './flux.ts';
import { proveInside, SUSPECT_SIZE } from './inside-proof.ts';
import { edgesOf, locatorOf } from './polygon.ts';
import { findBreak, findSigns } from './signs.ts';

/** The first hypothesis of the Poincaré–Bendixson theorem that fails, or `cycle` when none does. */
type TrappingVerdict =
  'not simple' | 'undefined' | 'leaks' | 'equilibrium inside' | 'equilibrium on edge' | 'cycle';

export interface TrappingCheck {
  verdict: TrappingVerdict;
  /** Whether it is proved that no orbit leaves and, if the verdict is `cycle`, that there is a closed orbit. */
  proved: boolean;
  /** Why no orbit leaves, whenever that much is proved. */
  reason?: string;
  /** Whether interval arithmetic has confirmed a leak. */
  refuted: boolean;
  /** Which hypotheses are proved. Those about the inside are tried only when the search finds that all hold. */
  proofs: { traps: boolean; smooth: boolean; equilibria: boolean };
  flux: BoundaryFlux;
  inside: Equilibrium[];
  onBoundary: Equilibrium[];
  /** The curves of equilibria that meet the polygon. */
  curves: Point[][];
  /** A point of the polygon at which the field has a pole or a jump, or is not real. */
  undefinedAt?: Point;
}

/** A pole that only touches an edge shows only if it is placed to the last digit. */
const POLE_PRECISION = 1e-16;
/** As a share of the polygon's size: how far round a suspect place the search for equilibria looks. */
const SUSPECT_REACH = 1000 * SUSPECT_SIZE;
const MOST_SEARCHES = 4;

/** Whether every orbit nearby leaves, so that a small disc round it can be cut out of the region. */
export function isRepeller({ kind, detail }: Equilibrium): boolean {
  return (detail ?? kind).startsWith('unstable');
}

function findUndefined(
  system: System,
  corners: Point[],
  includes: (point: Point) => boolean,
): Point | undefined {
  const field = add(...system.model.equations);
  const poles = polesOf(field);
  const bounds = boxAround(corners);
  // A pole may only touch the boundary, where the search of the inside does not reach.
  const suspects = poles.flatMap((pole) => {
    const f = system.scalar(pole);
    return edgesOf(corners).map(([from, to]) =>
      between(
        from,
        to,
        findMinimum((at) => Math.abs(f(...between(from, to, at))), 0, 1, POLE_PRECISION),
      ),
    );
  });
  const domains = [domainOf(system, 0), domainOf(system, 1)];
  const origin: Point[] = includes([0, 0]) ? [[0, 0]] : [];
  return (
    [...corners, ...origin, ...suspects].find((point) => !domains.every((has) => has(point))) ??
    findBreak(system, [...poles, ...jumpsOf(field)], bounds, includes) ??
    findSigns(system, field, bounds, includes).unreal
  );
}

/** The equilibria that do not repel, near the places that a proof could not clear. */
function equilibriaNear(system: System, suspects: Point[], { x, y }: Bounds): Equilibrium[] {
  const searched: Bounds[] = [];
  const about = (at: number, size: number): Range => [at - SUSPECT_REACH * size, at + SUSPECT_REACH * size];
  for (const point of suspects)
    if (searched.length < MOST_SEARCHES && !searched.some((box) => contains(box, point)))
      searched.push({ x: about(point[0], span(x)), y: about(point[1], span(y)) });
  const found = searched.flatMap((box, index) =>
    findEquilibria(system, box).points.filter(
      ({ point }) => !searched.slice(0, index).some((earlier) => contains(earlier, point)),
    ),
  );
  return found.filter((each) => !isRepeller(each));
}

/** Tests a polygon, wherever it lies, against the hypotheses of the Poincaré–Bendixson theorem. */
export function checkTrappingRegion(system: System, corners: Point[]): TrappingCheck {
  requireAutonomousFlow(system, 'The Poincaré–Bendixson theorem does not apply');
  const boundary = checkBoundary(system, corners);
  const { flux } = boundary;
  const proofs = { traps: Boolean(boundary.reason), smooth: false, equilibria: false };
  if (!flux.simple)
    return {
      verdict: 'not simple',
      proved: false,
      proofs,
      ...boundary,
      inside: [],
      onBoundary: [],
      curves: [],
    };

  const locate = locatorOf(corners);
  const includes = (point: Point) => locate(point) !== 'outside';
  const bounds = boxAround(corners);
  const equilibria = findEquilibria(system, bounds);
  const placesOn = (curve: Point[]) =>
    curve
      .slice(1)
      .flatMap((to, index) => gridLines(64, 0).map((at) => locate(between(curve[index], to, at))));
  const curves = equilibria.curves.filter((curve) => placesOn(curve).some((place) => place !== 'outside'));

  function judge(points: Equilibrium[], undefinedAt?: Point) {
    const inside = points.filter(({ point }) => locate(point) === 'inside');
    const onBoundary = points.filter(({ point }) => locate(point) === 'edge');
    const failures: [TrappingVerdict, unknown][] = [
      ['undefined', undefinedAt],
      ['leaks', flux.worstLeak],
      ['equilibrium inside', !inside.every(isRepeller) || curves.flatMap(placesOn).includes('inside')],
      ['equilibrium on edge', onBoundary.length + curves.length],
    ];
    const verdict = failures.find(([, fails]) => fails)?.[0] ?? 'cycle';
    return { verdict, inside, onBoundary, curves, ...(undefinedAt && { undefinedAt }) };
  }

  let found = judge(
    equilibria.points,
    findUndefined(system, corners, includes) ??
      flux.edges.flat().find(({ kind }) => kind === 'undefined')?.from,
  );
  if (found.verdict === 'cycle') {
    const { isSmooth, allRepel, suspects, notSmoothAt } = proveInside(system, corners);
    [proofs.smooth, proofs.equilibria] = [isSmooth, allRepel];
    found = judge([...equilibria.points, ...equilibriaNear(system, suspects, bounds)], notSmoothAt);
  }
  const proved =
    proofs.traps && found.verdict !== 'undefined' && (found.verdict !== 'cycle' || proofs.equilibria);
  return { ...found, proved, proofs, ...boundary };
}
