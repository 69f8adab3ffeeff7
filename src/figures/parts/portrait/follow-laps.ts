import { trace } from '../../../solver/integrate/trace.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { iterateReturnMap, traceLap } from '../../../solver/portrait/return-map.ts';
import type { ModelView } from '../model/use-model.ts';
import type { Series } from '../plot/series.ts';

export interface Laps {
  /** The start and each return, as distances to the right of the centre, and as points. */
  distances: number[];
  crossings: Point[];
  /** One line for each lap. */
  lines: Point[][];
  /** All the laps in one. */
  series: Series;
}

/** An orbit round a centre, lap by lap. A lap that does not come round is followed for `duration`. */
export function followLaps(
  { system, bounds }: ModelView,
  centre: Point,
  start: number,
  laps: number,
  duration: number,
): Laps {
  const distances = iterateReturnMap(system, centre, bounds, start, laps);
  const crossings = distances.map((distance): Point => [centre[0] + distance, centre[1]]);
  const series: Series = { times: [0], points: [crossings[0]] };
  const lines = distances.slice(0, laps).map((distance, lap) => {
    const { times, points } =
      traceLap(system, centre, bounds, distance) ?? trace(system, crossings[lap], { duration, bounds });
    const begun = series.times.at(-1)!;
    series.times.push(...times.slice(1).map((time) => begun + time));
    series.points.push(...points.slice(1));
    return points;
  });
  return { distances, crossings, lines, series };
}
