import { span, type Bounds, type Point } from '../../../solver/numerics/geometry.ts';
import type { System } from '../../../solver/model/types.ts';
import type { JobResult } from '../../runtime/use-job.ts';
import { describeValues, namePoint } from './describe.ts';
import type { Drawing } from './drawing.ts';
import { nearest, reachOf, THERE } from './nearby.ts';
import { scanAlong } from './use-scans.ts';
import type { alongSettings } from '../../settings/shared.ts';
import type { Settings } from '../../settings/values.ts';

/** The settings of a diagram of one variable against one parameter. */
export type AlongState = Settings<typeof alongSettings>;

export function scanOf(
  state: AlongState,
  { model: { variables }, parameters }: System,
): { name: string; variable: string; axis: number } {
  const { along, variable = variables[0] } = state;
  const { name } = scanAlong(along, parameters);
  const axis = variables.indexOf(variable);
  if (axis < 0) throw new Error(`"variable" must be ${variables.join(' or ')}.`);
  return { name, variable, axis };
}

/** The handle that chooses the parameter's value and snaps to special points, and where it stands in words. */
export function cursorOf(
  job: JobResult<Drawing>,
  bounds: Bounds,
  name: string,
  system: System,
  update: (change: { set: Record<string, number> }) => void,
): { at: Point; pick: (point: Point, byKey?: boolean) => void; text: string } {
  const pointNear = (value: number, reach: number): Drawing['points'][number] | undefined =>
    nearest(
      job.stale ? [] : (job.value?.points ?? []),
      ({ at }) => Math.abs(at[0] - value),
      reach * span(bounds.x),
    );
  const at: Point = [system.parameters[name], bounds.y[1] - 0.04 * span(bounds.y)];
  const here = pointNear(at[0], THERE / 3);
  return {
    at,
    pick: ([value], byKey) =>
      update({ set: { [name]: pointNear(value, 0.6 * reachOf(byKey))?.at[0] ?? value } }),
    text: `At ${here ? `the ${namePoint(here)}, ` : ''}${describeValues([name], at)}.`,
  };
}
