import { along, type Bounds } from '../geometry.ts';
import type { System } from '../model/types.ts';
import { equationsOf, findZeros } from '../portrait/zeros.ts';
import { gridLines } from '../sampling.ts';
import { invariantsOf, nameZeroEigenvalue, pairsOf, rotates } from './conditions.ts';
import { firstLyapunov, sureValue } from './lyapunov.ts';
import { addPaths, isSamePlace, placesOn, zerosAlong, type Path } from './paths.ts';
import { scatter } from './seeds.ts';
import { createSpace } from './space.ts';
import type { Bifurcation, EquilibriumBranch, Scan } from './types.ts';

const SLICES = 4;
const SCATTERED = 24;

/**
 * Every branch of equilibria in the window and the range, and their special points in order of the
 * parameter. A special point is not hyperbolic, so as a sample it is never `stable`.
 */
export function followEquilibria(
  system: System,
  scan: Scan,
  bounds: Bounds,
): { branches: EquilibriumBranch[]; bifurcations: Bifurcation[] } {
  const space = createSpace(system, [scan], bounds);
  const slices = gridLines(SLICES, Math.SQRT2 / 10).map((share) => along(scan.range, share));
  const paths: Path[] = [];
  for (const pair of pairsOf(space)) {
    const onSlices = slices.flatMap((value) =>
      findZeros(equationsOf(system.with({ [scan.name]: value }), pair), bounds).map(({ point }) => [
        ...point,
        value,
      ]),
    );
    const curve = space.curve(JSON.stringify(pair), () => pair);
    addPaths(space, paths, curve, [...onSlices, ...scatter(space.limits, SCATTERED)]);
  }

  const [trace, determinant] = invariantsOf(space);
  const special = new Map<number[], Bifurcation>();
  const isNew = (at: number[]) => ![...special.keys()].some((other) => isSamePlace(space, at, other));
  for (const at of paths.flatMap((path) => zerosAlong(path, determinant))) {
    const kind = isNew(at) && nameZeroEigenvalue(space, at);
    if (kind) special.set(at, { kind, ...space.report(at) });
  }
  for (const at of paths.flatMap((path) => zerosAlong(path, trace))) {
    if (!(rotates(space, at) && isNew(at))) continue;
    const place = space.report(at);
    const lyapunov = firstLyapunov(space.systemAt(at), place.point);
    special.set(at, {
      kind: 'hopf',
      ...place,
      frequency: Math.sqrt(determinant(at)),
      ...(lyapunov && { lyapunov: sureValue(lyapunov) }),
    });
  }

  const branches = paths.map((path): EquilibriumBranch => {
    const samples = placesOn(path, [...special.keys()]).map((at) => {
      const { point, parameters } = space.report(at);
      return {
        value: parameters[scan.name],
        point,
        stable: !special.has(at) && trace(at) < 0 && determinant(at) > 0,
      };
    });
    return { samples, ends: path.ends };
  });
  return { branches, bifurcations: [...special].sort(([a], [b]) => a[2] - b[2]).map(([, found]) => found) };
}
