import type { CycleBranch, EquilibriumBranch, LineDiagram } from '../../../solver/bifurcation/types.ts';
import type { Scan } from '../../../solver/model/types.ts';
import { span, type Point, type Range } from '../../../solver/numerics/geometry.ts';
import { breaksOf, rounded, runsOf, thin, type Drawing, type Stroke } from './drawing.ts';

type Rest = EquilibriumBranch['samples'][number];
type Lap = CycleBranch['samples'][number];

/** Room for all the heights that the window holds, from zero if that wastes little, and for labels above. */
function fit(heights: number[], window: Range): Range {
  const shown = heights.map((height) => Math.max(window[0], Math.min(window[1], height)));
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  if (!(high - low > 1e-6 * span(window))) return window;
  const margin = 0.12 * (high - low);
  return [low > 0 && low < high / 3 ? 0 : low - margin / 2, high + margin];
}

interface Options {
  /** Fitted to the branches by default. */
  height?: Range;
  /** Tells the equilibria that neither attract nor repel to first order, such as centres. */
  isNeutral?: (sample: Rest) => boolean;
}

/** One variable, the `axis`, against the parameter. */
export function drawLine(
  diagram: LineDiagram,
  { name, range }: Scan,
  axis: number,
  window: Range,
  { height, isNeutral = () => false }: Options = {},
): Drawing {
  const { equilibria, cycles, bifurcations, notes } = diagram;
  const rest = ({ value, point }: Rest): Point => [value, point[axis]];
  const top = ({ value, max }: Lap): Point => [value, max[axis]];
  const bottom = ({ value, min }: Lap): Point => [value, min[axis]];
  const laps = cycles.flatMap(({ samples }) => samples);
  const all = [
    ...equilibria.flatMap(({ samples }) => samples.map(rest)),
    ...laps.map(top),
    ...laps.map(bottom),
  ];
  const bounds = {
    x: range,
    y:
      height ??
      fit(
        all.map((point) => point[1]),
        window,
      ),
  };

  // A special point is neither stable nor unstable, so the sample at the other end of a step decides.
  const isSpecial = (value: number) =>
    bifurcations.some(({ parameters }) => Math.abs(parameters[name] - value) < 1e-9 * span(range));
  const isUnstable = (from: Rest | Lap, to: Rest | Lap) => !(isSpecial(from.value) ? to : from).stable;
  const isNeutralStep = (...ends: Rest[]) => {
    const ordinary = ends.filter(({ value }) => !isSpecial(value));
    return ordinary.length > 0 && ordinary.every(isNeutral);
  };
  const line = <Sample>(run: Sample[], place: (sample: Sample) => Point) =>
    thin(run, place, bounds).map(place).map(rounded);
  const envelopes = cycles
    .flatMap(({ samples }) => runsOf(samples, isUnstable))
    .map(([unstable, run]) => ({ unstable, edges: [line(run, top), line(run, bottom).reverse()] }));

  return {
    bounds,
    strokes: [
      ...equilibria
        .flatMap(({ samples }) => runsOf(samples, isNeutralStep))
        .flatMap(([neutral, stretch]): Stroke[] =>
          neutral
            ? [{ kind: 'neutral', unstable: false, points: line(stretch, rest) }]
            : runsOf(stretch, isUnstable).map(([unstable, run]) => ({
                kind: 'equilibrium',
                unstable,
                points: line(run, rest),
              })),
        ),
      ...envelopes.flatMap(({ unstable, edges }) =>
        edges.map((points) => ({ kind: 'cycle' as const, unstable, points })),
      ),
    ],
    bands: envelopes.filter(({ unstable }) => !unstable).map(({ edges }) => edges.flat()),
    points: bifurcations.map(({ kind, lyapunov, criticality, parameters, point }) => {
      const value = parameters[name];
      const gap = (lap: Lap) => Math.abs(lap.value - value);
      const onCycle = ['fold-of-cycles', 'homoclinic', 'heteroclinic'].includes(kind) && laps.length;
      const peak = onCycle ? laps.reduce((best, lap) => (gap(lap) < gap(best) ? lap : best)).max : point;
      return { kind, lyapunov, criticality, at: [value, peak[axis]] };
    }),
    notes,
    breaks: [
      ...equilibria.flatMap((branch) => breaksOf(branch, rest)),
      ...cycles.flatMap((branch) => breaksOf(branch, top)),
    ],
  };
}
