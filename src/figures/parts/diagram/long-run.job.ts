import { orbitDiagram, type OrbitColumn } from '../../../solver/discrete/orbit-diagram.ts';
import { span, type Point, type Range } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import { drawEach, type DiagramSource } from './drawing.ts';

/** A value of the parameter, and then the heights of the dots above it. */
type Column = number[];

/** Heights are rounded to so many levels, about one a pixel, since the result is embedded in the page. */
const LEVELS = 250;

export default function* longRun(
  source: DiagramSource & { axis: number; height: Range; start?: Point },
): Generator<Stage<Column[]>, Column[]> {
  const { model, set, scans, axis, height } = source;
  const system = loadSystem(model, set);
  const grain = span(height) / LEVELS;
  const level = (value: number): number => +(Math.round(value / grain) * grain).toPrecision(8);
  const draw = (columns: OrbitColumn[]): Column[] =>
    columns.map(({ value, values }) => [+value.toPrecision(8), ...new Set(values.map(level))]);
  return draw(
    yield* drawEach(orbitDiagram(system, scans[0], source.start ?? system.model.start, axis), draw),
  );
}
