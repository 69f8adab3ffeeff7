import { fitInStages } from '../../../solver/fit/fit.ts';
import type { FitOptions, TimeSeries } from '../../../solver/fit/types.ts';
import { createSystem, loadSystem } from '../../../solver/model/system.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';

export interface FitRequest extends FitOptions {
  model: string;
  set: Record<string, number>;
  start: Point;
  series: TimeSeries;
}

export default function fitData(request: FitRequest): ReturnType<typeof fitInStages> {
  const { model, set, start, series, log, fix } = request;
  return fitInStages(createSystem({ ...loadSystem(model).model, start }, set), series, { log, fix });
}
