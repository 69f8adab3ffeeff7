import { findMapFixedPoints } from '../../../solver/discrete/fixed-points.ts';
import { mapOf } from '../../../solver/discrete/map.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import { along, span, type Point, type Range } from '../../../solver/numerics/geometry.ts';
import { gridLines } from '../../../solver/numerics/sampling.ts';
import { namedOnLine } from '../../../solver/on-line.ts';
import { findEquilibria, type Equilibria } from '../../../solver/portrait/equilibria.ts';
import type { ModelSource } from '../../parts/model/use-model.ts';
import { roundStep } from '../../parts/plot/frame.ts';

export interface LineGraph extends Equilibria {
  /** The graph of the rate, or of the map, and the range of heights that shows it. */
  pieces: Point[][];
  height: Range;
}

/** Each value of a stroboscopic map costs an integration. */
const SAMPLES = { formula: 400, strobe: 80 };
/** This share of the values is left out at each end, so that a pole does not flatten the rest. */
const OUTLIERS = 0.03;
/** The least room on either side of the line, as a share of the height. */
const LEAST_ROOM = 0.2;
/** A rate falls or rises without end beyond its last equilibrium. It may take so many times the room of its humps. */
const TAILS = 2;

/** Zero stays in view, and the range changes in steps, so that the axis holds still while a slider moves. */
function heightOf(values: number[]): Range {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  const [least = 0, most = 0] = [OUTLIERS, 1 - OUTLIERS].map(
    (share) => sorted[Math.floor(share * sorted.length)],
  );
  const humps = values.filter((value, at) => (value - values[at - 1]) * (value - values[at + 1]) > 0);
  const reach = TAILS * Math.max(...humps.map(Math.abs), Math.max(-least, most) / 10) || 1;
  const [low, high] = humps.length ? [Math.max(least, -reach), Math.min(most, reach)] : [least, most];
  const room = LEAST_ROOM * (Math.max(high, 0) - Math.min(low, 0) || 1);
  const range: Range = [Math.min(low, -room), Math.max(1.1 * high, room)];
  const step = roundStep(range, 6);
  return [step * Math.floor(range[0] / step), step * Math.ceil(range[1] / step)];
}

/** The graph of a model of one variable, and its equilibria; with `stepwise`, those of its map. */
export default function lineGraph({
  model,
  set,
  bounds,
  stepwise,
}: ModelSource & { stepwise: boolean }): LineGraph {
  const system = loadSystem(model, set);
  const map = stepwise ? mapOf(system) : undefined;
  const graph = gridLines(SAMPLES[map?.period ? 'strobe' : 'formula']).map((share): Point => {
    const x = along(bounds.x, share);
    return [x, (map ? map.apply([x, 0]) : system.field(x, 0))[0]];
  });
  const height = map ? bounds.x : heightOf(graph.map(([, value]) => value));

  // The graph breaks where it has no value, and where it leaps across the whole plot, as at a pole.
  const pieces: Point[][] = [];
  graph.forEach((point, at) => {
    if (!(Math.abs(point[1] - graph[at - 1]?.[1]) < span(height))) pieces.push([]);
    if (Number.isFinite(point[1])) pieces.at(-1)!.push(point);
  });
  const found = (map ? findMapFixedPoints : findEquilibria)(system, bounds);
  const points = found.points.map((each) => namedOnLine(each, stepwise));
  return { ...found, points, pieces: pieces.filter((piece) => piece.length > 1), height };
}
