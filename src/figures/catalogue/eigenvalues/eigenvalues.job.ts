import { eigenvaluePaths } from '../../../solver/bifurcation/eigenvalue-paths.ts';
import { followEquilibria } from '../../../solver/bifurcation/equilibrium-branches.ts';
import type { Complex, Point } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { DiagramSource } from '../../parts/diagram/drawing.ts';

export interface EigenvalueBranch {
  /** The equilibria along the branch, by which the widget recognises it. */
  samples: [value: number, ...point: Point][];
  paths: Complex[][];
  /** The values of the parameter at which the pair crosses the imaginary axis. */
  hopf: number[];
  /** Why the branch stops short, if it does. */
  lost?: string;
}

const rounded = <Row extends number[]>(row: Row): Row => row.map((value) => +value.toPrecision(5)) as Row;

export default function eigenvalues({
  model,
  set,
  bounds,
  scans: [scan],
}: DiagramSource): EigenvalueBranch[] {
  const system = loadSystem(model, set);
  const { branches, bifurcations } = followEquilibria(system, scan, bounds);
  return branches.map(({ samples, ends }) => ({
    samples: samples.map(({ value, point }) => rounded([value, ...point])),
    paths: eigenvaluePaths(system, scan.name, { samples }).map((path) => path.map(rounded)),
    hopf: bifurcations
      .filter(({ kind }) => kind === 'hopf')
      .map(({ parameters }) => parameters[scan.name])
      .filter((value) => samples.some((sample) => sample.value === value))
      .sort((a, b) => a - b),
    lost: ends.find(({ reason }) => reason === 'no-convergence')?.message,
  }));
}
