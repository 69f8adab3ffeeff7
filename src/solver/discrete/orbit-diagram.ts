import { along, span, type Point } from '../numerics/geometry.ts';
import { iterate } from '../integrate/iterate.ts';
import type { System, Scan } from '../model/types.ts';
import type { Stage } from '../numerics/stages.ts';
import { mapOf, mapWith } from './map.ts';

/** The distinct long-run `values` of one variable at one `value` of the parameter; none if the orbit is lost. */
export interface OrbitColumn {
  value: number;
  values: number[];
}

/** A step of a stroboscopic map costs an integration, so its diagram is coarser. */
const EFFORT = {
  map: { gaps: 256, rounds: 20, count: 100 },
  strobe: { gaps: 64, rounds: 10, count: 32 },
};
const FIRST_GAPS = 32;
/** Values closer than this share of the window are drawn as one. */
const GRAIN = 5e-4;
/** An orbit has settled once a round brings it back to within this share of each coordinate. */
const REPEAT_TOLERANCE = 1e-9;

/**
 * Where the orbit from `start` ends up, along a parameter. `axis` is that of the variable to record. Each stage has
 * twice the columns of the last, in order of the parameter.
 */
export function* orbitDiagram(
  system: System,
  { name, range }: Scan,
  start: Point,
  axis: number,
): Generator<Stage<OrbitColumn[]>, OrbitColumn[]> {
  const { bounds } = system.model;
  const { gaps, rounds, count } = EFFORT[mapOf(system).period ? 'strobe' : 'map'];
  const grain = GRAIN * span(axis ? bounds.y : bounds.x);

  function valuesAt(value: number): number[] {
    const map = mapWith(system, name, value);
    let points = [start];
    for (let round = 0; round < rounds; round++) {
      const from = points.at(-1)!;
      const orbit = iterate(map, from, count);
      if (orbit.stop.reason !== 'finished') return [];
      points = orbit.points;
      if (
        from.every(
          (part, index) => Math.abs(part - points[count][index]) <= REPEAT_TOLERANCE * Math.abs(part),
        )
      )
        break;
    }
    const distinct = new Map(points.map((point) => [Math.round(point[axis] / grain), point[axis]]));
    return [...distinct.values()].sort((a, b) => a - b);
  }

  const columns: OrbitColumn[] = [];
  const sorted = () => columns.toSorted((a, b) => a.value - b.value);
  const progress = () => columns.length / (gaps + 1);
  for (let parts = FIRST_GAPS; parts <= gaps; parts *= 2) {
    for (let index = 0; index <= parts; index++) {
      if (parts > FIRST_GAPS && index % 2 === 0) continue;
      const value = along(range, index / parts);
      columns.push({ value, values: valuesAt(value) });
      if (columns.length % 8 === 0) yield { progress: progress() };
    }
    if (parts < gaps) yield { value: sorted(), progress: progress() };
  }
  return sorted();
}
