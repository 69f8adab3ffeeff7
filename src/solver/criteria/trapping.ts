import { requireAutonomousFlow } from '../model/autonomous.ts';
import { add } from '../expression/build.ts';
import { jumpsOf, polesOf } from '../expression/factors.ts';
import { between, boxAround, type Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import type { Equilibrium } from '../portrait/classify.ts';
import { findEquilibria } from '../portrait/equilibria.ts';
import { domainOf } from '../portrait/nullclines.ts';
import { findMinimum } from '../numerics/roots.ts';
import { gridLines } from '../numerics/sampling.ts';
import { boundaryFlux, type BoundaryFlux } from './flux.ts';
import { edgesOf, locatorOf } from './polygon.ts';
import { findBreak, findSigns } from './signs.ts';

/** The first hypothesis of the Poincaré–Bendixson theorem that fails, or `cycle` when none does. */
type TrappingVerdict =
  'not simple' | 'undefined' | 'leaks' | 'equilibrium inside' | 'equilibrium on edge' | 'cycle';

export interface TrappingCheck {
  verdict: TrappingVerdict;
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

/** Tests a polygon, wherever it lies, against the hypotheses of the Poincaré–Bendixson theorem. */
export function checkTrappingRegion(system: System, corners: Point[]): TrappingCheck {
  requireAutonomousFlow(system, 'The Poincaré–Bendixson theorem does not apply');
  const flux = boundaryFlux(system, corners);
  if (!flux.simple) return { verdict: 'not simple', flux, inside: [], onBoundary: [], curves: [] };

  const locate = locatorOf(corners);
  const includes = (point: Point) => locate(point) !== 'outside';
  const equilibria = findEquilibria(system, boxAround(corners));
  const inside = equilibria.points.filter(({ point }) => locate(point) === 'inside');
  const onBoundary = equilibria.points.filter(({ point }) => locate(point) === 'edge');
  const placesOn = (curve: Point[]) =>
    curve
      .slice(1)
      .flatMap((to, index) => gridLines(64, 0).map((at) => locate(between(curve[index], to, at))));
  const curves = equilibria.curves.filter((curve) => placesOn(curve).some((place) => place !== 'outside'));
  const undefinedAt =
    findUndefined(system, corners, includes) ??
    flux.edges.flat().find(({ kind }) => kind === 'undefined')?.from;

  const failures: [TrappingVerdict, unknown][] = [
    ['undefined', undefinedAt],
    ['leaks', flux.worstLeak],
    ['equilibrium inside', !inside.every(isRepeller) || curves.flatMap(placesOn).includes('inside')],
    ['equilibrium on edge', onBoundary.length + curves.length],
  ];
  const verdict = failures.find(([, fails]) => fails)?.[0] ?? 'cycle';
  return { verdict, flux, inside, onBoundary, curves, ...(undefinedAt && { undefinedAt }) };
}
