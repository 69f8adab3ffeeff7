import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import { along, type Bounds } from '../numerics/geometry.ts';
import type { System, Scan } from '../model/types.ts';
import { gridLines } from '../numerics/sampling.ts';
import { divergenceOf, invariantsOf, minorOf, nameZeroEigenvalue, pairsOf, rotates } from './conditions.ts';
import { followEquilibria } from './equilibrium-branches.ts';
import { firstLyapunov, sureValue } from '../portrait/lyapunov.ts';
import { addPaths, placesOn, positionOn, curvePointOn, zerosAlong, zerosOn, type Path } from './paths.ts';
import { scatter } from './seeds.ts';
import { createSpace, RESOLUTION, type Space } from './space.ts';
import { isNewPlace, type SpecialPoints } from './special-points.ts';
import type { BifurcationCurve, BifurcationKind, BranchEnd, PlaneDiagram } from './types.ts';

const LINES = 3;
const SCATTERED = 32;
/** The share of a step by which samples keep clear of an end at which the frequency is zero. */
const END_GAP = 1e-3;

/** The special points on a few lines across the plane, its edges among them. */
function crossLines(system: System, scans: [Scan, Scan], bounds: Bounds) {
  return scans.flatMap((scan, index) => {
    const other = scans[1 - index];
    return gridLines(LINES).flatMap((share) => {
      const fixed = { [other.name]: along(other.range, share) };
      return followEquilibria(system.with(fixed), scan, bounds).bifurcations.map(
        ({ kind, point, parameters }) => ({
          kind,
          across: scan.name,
          at: [...point, ...scans.map(({ name }) => parameters[name] ?? fixed[name])],
        }),
      );
    });
  });
}

function nameAt(space: Space, at: number[]): BifurcationKind | null {
  const isAtRest = space.field.every((rate, row) => space.vanishes(`rate ${row}`, () => rate, at));
  return isAtRest ? nameZeroEigenvalue(space, at) : null;
}

/** The paths on which an equilibrium has a zero eigenvalue. */
function singularPaths(space: Space, starts: number[][], crossed: ReturnType<typeof crossLines>): Path[] {
  const { field, names } = space;
  const paths: Path[] = [];
  const isFold = (at: number[]) => nameAt(space, at) === 'fold';
  const isCrossing = (at: number[]) => !isFold(at) && nameAt(space, at) !== null;
  for (const pair of pairsOf(space)) {
    const fold = space.curve(`fold ${JSON.stringify(pair)}`, () => [...pair, minorOf(pair, names)]);
    addPaths(space, paths, fold, starts, isFold);
  }

  // Two branches cross where a further factor vanishes.
  for (const pair of pairsOf(space)) {
    const further = space.factors.flatMap((factors, row) => factors.slice(factors.indexOf(pair[row]) + 1));
    for (const three of further.map((factor) => [...pair, factor])) {
      const crossing = space.curve(JSON.stringify(three), () => three);
      addPaths(space, paths, crossing, starts, isCrossing);
    }
  }

  // Where no factor shows a crossing, both minors vanish there, and one equation follows from the other.
  for (const { kind, across, at } of crossed) {
    if (kind !== 'transcritical' && kind !== 'pitchfork') continue;
    const units = space.units(at);
    const sizes = space
      .systemAt(at)
      .jacobian(at[0], at[1])
      .map((entry, index) => Math.abs((entry * units[index % 2]) / units[index >> 1]));
    const largest = sizes.indexOf(Math.max(...sizes));
    const build = (): Expression[] => [
      field[largest >> 1],
      minorOf(field, names),
      minorOf(field, [names[largest % 2], across]),
    ];
    if (largest >= 0 && !paths.some((path) => positionOn(path, at) >= 0))
      addPaths(space, paths, space.curve(`crossing ${largest} ${across}`, build), [at], isCrossing);
  }
  return paths;
}

/** The parts of a path of zero trace on which the eigenvalues are ±iω; the rest are neutral saddles. */
function hopfParts(space: Space, path: Path): Path[] {
  const [, determinant] = invariantsOf(space);
  const last = path.points.length - 1;
  const zeros = zerosOn(path, determinant);
  const cuts = [...new Set([0, ...zeros, last])];
  const stop: BranchEnd = { reason: 'bifurcation', message: 'The frequency falls to zero here.' };
  const parts = cuts.slice(1).map((to, index): Path => {
    const from = cuts[index];
    const inner = path.points.filter((_, position) => position > from + END_GAP && position < to - END_GAP);
    return {
      curve: path.curve,
      points: [
        curvePointOn(path, from),
        ...(inner.length ? inner : [curvePointOn(path, (from + to) / 2)]),
        curvePointOn(path, to),
      ],
      ends: [zeros.includes(from) ? stop : path.ends[0], zeros.includes(to) ? stop : path.ends[1]],
    };
  });
  if (parts.length > 1 && parts[0].ends[0].reason === 'closed') {
    const { points, ends } = parts.pop()!;
    parts[0] = {
      ...parts[0],
      points: [...points, ...parts[0].points.slice(1)],
      ends: [ends[0], parts[0].ends[1]],
    };
  }
  return parts.filter(({ points }) => points.some(({ at }) => rotates(space, at)));
}

/** Whether a double zero eigenvalue has one eigenvector, and no invariant axis that forbids its usual unfolding. */
function isBogdanovTakens(space: Space, at: number[]): boolean {
  const { field, names } = space;
  const isCoupled = (row: number) =>
    !space.vanishes(`coupling ${row}`, () => differentiate(field[row], names[1 - row]), at);
  return (
    [0, 1].some(isCoupled) &&
    !space
      .systemAt(at)
      .perCapita.some((rate, axis) => rate && Math.abs(at[axis]) <= RESOLUTION * space.units(at)[axis])
  );
}

const lyapunovAt = (space: Space, at: number[]) => firstLyapunov(space.systemAt(at), [at[0], at[1]]);

function bautinPlaces(space: Space, path: Path): number[][] {
  // Where ω falls to zero the coefficient has a pole: ω³ cancels it, and the search stops just short.
  const last = path.points.length - 1;
  const points = [...path.points];
  if (path.ends[0].reason === 'bifurcation') points[0] = curvePointOn(path, END_GAP);
  if (path.ends[1].reason === 'bifurcation') points[last] = curvePointOn(path, last - END_GAP);
  return zerosAlong({ ...path, points }, (at) => {
    const lyapunov = lyapunovAt(space, at);
    return lyapunov ? sureValue(lyapunov) * lyapunov.frequency ** 3 : NaN;
  });
}

/** The fold, transcritical, pitchfork and Hopf curves of a plane, with their Bogdanov–Takens and Bautin points. */
export function followLocalCurves(system: System, scans: [Scan, Scan], bounds: Bounds): PlaneDiagram {
  const space = createSpace(system, scans, bounds);
  const [trace, determinant] = invariantsOf(space);
  const crossed = crossLines(system, scans, bounds);
  const starts = [...crossed.map(({ at }) => at), ...scatter(space.limits, SCATTERED)];

  const named = singularPaths(space, starts, crossed).flatMap((path) => {
    const kind = nameAt(space, curvePointOn(path, 0.37 * (path.points.length - 1)).at);
    return kind ? [{ kind, path }] : [];
  });
  const doubleZeros = named.flatMap(({ path }) => zerosAlong(path, trace));
  const traceless: Path[] = [];
  for (const pair of pairsOf(space)) {
    const curve = space.curve(`hopf ${JSON.stringify(pair)}`, () => [...pair, divergenceOf(space)]);
    addPaths(space, traceless, curve, [...starts, ...doubleZeros]);
  }
  const hopf = traceless.flatMap((path) => hopfParts(space, path));
  doubleZeros.unshift(...traceless.flatMap((path) => zerosAlong(path, determinant)));

  const special: SpecialPoints = new Map();
  for (const at of doubleZeros) {
    if (isNewPlace(space, special, at) && isBogdanovTakens(space, at))
      special.set(at, { kind: 'bogdanov-takens', ...space.report(at) });
  }
  for (const at of hopf.flatMap((path) => bautinPlaces(space, path))) {
    if (isNewPlace(space, special, at) && rotates(space, at))
      special.set(at, { kind: 'bautin', ...space.report(at), frequency: Math.sqrt(determinant(at)) });
  }

  const curveOf = (kind: BifurcationKind, path: Path): BifurcationCurve => ({
    kind,
    samples: placesOn(path, [...special.keys()]).map((at) => {
      const { point, parameters } = space.report(at);
      const lyapunov = kind === 'hopf' && rotates(space, at) && lyapunovAt(space, at);
      return {
        values: [parameters[scans[0].name], parameters[scans[1].name]],
        point,
        ...(lyapunov && { lyapunov: special.has(at) ? 0 : sureValue(lyapunov) }),
      };
    }),
    ends: path.ends,
  });
  const curves = [
    ...named.map(({ kind, path }) => curveOf(kind, path)),
    ...hopf.map((path) => curveOf('hopf', path)),
  ];
  return { curves: curves.filter(({ samples }) => samples.length > 1), bifurcations: [...special.values()] };
}
