import { along, type Bounds } from '../numerics/geometry.ts';
import type { System, Scan } from '../model/types.ts';
import { equationsOf, findZeros } from '../portrait/zeros.ts';
import { gridLines } from '../numerics/sampling.ts';
import { invariantsOf, nameZeroEigenvalue, pairsOf, rotates } from './conditions.ts';
import { firstLyapunov, sureValue } from '../portrait/lyapunov.ts';
import { addPaths, zerosAlong, type Path } from './paths.ts';
import { scatter } from './seeds.ts';
import { createSpace } from './space.ts';
import { diagramOf, isNewPlace, type SpecialPoints } from './special-points.ts';
import type { Bifurcation, EquilibriumBranch } from './types.ts';

const SLICES = 4;
const SCATTERED = 24;

/** Every branch of equilibria in the window and the range, and their special points in order of the parameter. */
export function followEquilibria(
  system: System,
  scan: Scan,
  bounds: Bounds,
): { branches: EquilibriumBranch[]; bifurcations: Bifurcation[] } {
  const space = createSpace(system, [scan], bounds);
  const slices = gridLines(SLICES).map((share) => along(scan.range, share));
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
  const special: SpecialPoints = new Map();
  for (const at of paths.flatMap((path) => zerosAlong(path, determinant))) {
    const kind = isNewPlace(space, special, at) && nameZeroEigenvalue(space, at);
    if (kind) special.set(at, { kind, ...space.report(at) });
  }
  for (const at of paths.flatMap((path) => zerosAlong(path, trace))) {
    if (!(rotates(space, at) && isNewPlace(space, special, at))) continue;
    const place = space.report(at);
    const lyapunov = firstLyapunov(space.systemAt(at), place.point);
    special.set(at, {
      kind: 'hopf',
      ...place,
      frequency: Math.sqrt(determinant(at)),
      ...(lyapunov && { lyapunov: sureValue(lyapunov) }),
    });
  }

  const isStable = (at: number[]) => trace(at) < 0 && determinant(at) > 0;
  const { equilibria: branches, bifurcations } = diagramOf(space, paths, special, isStable);
  return { branches, bifurcations };
}
