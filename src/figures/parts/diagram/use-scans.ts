import { useMemo } from 'preact/hooks';
import type { Range } from '../../../solver/numerics/geometry.ts';
import type { System, Scan } from '../../../solver/model/types.ts';
import { pointOf, type ModelState } from '../model/use-model.ts';
import { otherParameters } from '../model/plane-system.ts';
import type { DiagramSource } from './drawing.ts';

/** The one parameter that a figure's `along` names, with its range. */
export function scanAlong(along: Record<string, Range> = {}, values: System['parameters']): Scan {
  const [name, ...more] = Object.keys(along);
  if (more.length || !Object.hasOwn(values, name))
    throw new Error(`"along" needs a range for one of the parameters ${Object.keys(values).join(', ')}.`);
  return { name, range: along[name] };
}

/** The input of a diagram's job. A window that follows the parameters gives way to one that holds all its positions. */
export function useScans(
  { model, bounds }: ModelState,
  system: System,
  ranges: Record<string, Range>,
): DiagramSource {
  const set = otherParameters(system.parameters, Object.keys(ranges));
  return useMemo(() => {
    const scans = Object.entries(ranges).map(([name, range]) => ({ name, range }));
    const empty = scans.find(({ range }) => !(range[0] < range[1]));
    if (empty) throw new Error(`The range of "${empty.name}" must run from a lower value to a higher.`);
    const corners = scans.reduce(
      (systems, { name, range }) =>
        systems.flatMap((each) => range.map((value) => each.with({ [name]: value }))),
      [system],
    );
    const hull = (axis: 'x' | 'y'): Range => {
      if (!bounds) return system.model.bounds[axis];
      const edges = corners.flatMap((corner) => pointOf(corner, bounds[axis])).filter(Number.isFinite);
      return [Math.min(...edges), Math.max(...edges)];
    };
    return { model, set, bounds: { x: hull('x'), y: hull('y') }, scans };
  }, [model, JSON.stringify([set, bounds, ranges])]);
}
