import type { Matrix, Point } from '../numerics/geometry.ts';
import { integratePulsed, type PulsedOptions } from '../integrate/pulsed.ts';
import type { Stop } from '../integrate/stop.ts';
import type { System } from '../model/types.ts';
import { periodOf } from './period.ts';
import { carry } from './variations.ts';

/** A map of the plane. Both functions give NaN where it has no value. */
export interface PlaneMap {
  apply(point: Point): Point;
  jacobian(point: Point): Matrix;
  /** Both at once, for a map that gets them from one run. The `tolerance` is that of its steps. */
  linearise?(point: Point, tolerance?: number): [image: Point, jacobian: Matrix];
  /** Only for a stroboscopic map, which takes the state at the time `phase` to that one `period` later. */
  period?: number;
  phase?: number;
}

export const linearise = (
  map: PlaneMap,
  point: Point,
  tolerance?: number,
): [image: Point, jacobian: Matrix] =>
  map.linearise?.(point, tolerance) ?? [map.apply(point), map.jacobian(point)];

const STEPS_A_PERIOD = 20_000;

function stroboscopicMap(system: System, onRun?: (stop: Stop) => void): PlaneMap {
  const { period, phase, pulses } = periodOf(system);
  // The idle variable of a one-variable model is sent straight to 0: following its decay would take short steps.
  const isLine = system.model.dimension === 1;
  function run(point: Point, hooks?: Partial<PulsedOptions>): Point | null {
    if (!Number.isFinite(point[0] + point[1])) return null;
    const options = { from: phase, duration: period, pulses, maxSteps: STEPS_A_PERIOD, ...hooks };
    const { end, stop } = integratePulsed(system, isLine ? [point[0], 0] : point, options);
    onRun?.(stop);
    return stop.reason === 'finished' ? end : null;
  }
  function linearise(point: Point, tolerance?: number): [Point, Matrix] {
    const byX: Point = [1, 0];
    const byY: Point = [0, isLine ? 0 : 1];
    const { restoreSizes, ...hooks } = carry(system, [byX, byY], [], { tolerance });
    const image = run(point, { tolerance, ...hooks });
    restoreSizes();
    return image
      ? [image, [byX[0], byY[0], byX[1], byY[1]]]
      : [
          [NaN, NaN],
          [NaN, NaN, NaN, NaN],
        ];
  }
  return {
    period,
    phase,
    linearise,
    apply: (point) => run(point) ?? [NaN, NaN],
    jacobian: (point) => linearise(point)[1],
  };
}

/**
 * A map model itself, or the stroboscopic map of a periodically pulsed or forced flow. Throws if it is neither.
 * `onRun` is told how each integration ended.
 */
export function mapOf(system: System, onRun?: (stop: Stop) => void): PlaneMap {
  const { kind, events } = system.model;
  if (kind === 'flow') return stroboscopicMap(system, onRun);
  if (events.length > 0)
    throw new Error('A map cannot have pulses (a global line): write them into its equations.');
  if (!system.autonomous)
    throw new Error('This map depends on the time t, so its rule changes from step to step.');
  return { apply: ([x, y]) => system.field(x, y), jacobian: ([x, y]) => system.jacobian(x, y) };
}

/** The map at one value of a scanned parameter. Where the period vanishes or is lost, it has no values. */
export function mapWith(system: System, name: string, value: number): PlaneMap {
  try {
    return mapOf(system.with({ [name]: value }));
  } catch {
    return { apply: () => [NaN, NaN], jacobian: () => [NaN, NaN, NaN, NaN] };
  }
}
