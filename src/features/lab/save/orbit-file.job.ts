import { writeCsv } from '../../../assessment/gradebook/csv.ts';
import { mapOf } from '../../../solver/discrete/map.ts';
import { iterate } from '../../../solver/integrate/iterate.ts';
import { tracePulsed } from '../../../solver/integrate/pulsed.ts';
import { trace, type Orbit } from '../../../solver/integrate/trace.ts';
import { variablesOf } from '../../../solver/model/one-variable.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { System } from '../../../solver/model/types.ts';
import type { ModelSource } from '../../../figures/parts/model/use-model.ts';
import type { Run } from './contents.ts';

export interface TextFile {
  text: string;
  /** What the reader should know about it. */
  note?: string;
}

function stepsOf(system: System, { start, length }: Run): Orbit {
  const map = mapOf(system);
  const { period = 1, phase = 0 } = map;
  const orbit = iterate(map, start, length);
  return { ...orbit, times: orbit.times.map((step) => phase + step * period) };
}

/** An orbit as CSV: the time, the variables and the auxiliary quantities. A jump is two rows with one time. */
export default function orbitFile({ model, set, bounds, run }: ModelSource & { run: Run }): TextFile {
  const system = loadSystem(model, set);
  const { auxiliaries, events } = system.model;
  const variables = variablesOf(system.model);
  const { times, points, stop } = run.stepwise
    ? stepsOf(system, run)
    : (events.length ? tracePulsed : trace)(system, run.start, {
        duration: run.length,
        bounds,
        tolerance: 1e-12,
      });
  const quantities = auxiliaries.map(({ value }) => system.scalar(value));
  const rows = points.map((point, step) => {
    const values = quantities.map((quantity) => quantity(...point, times[step]));
    return [
      times[step],
      ...point.slice(0, variables.length),
      ...values.map((value) => (Number.isFinite(value) ? value : '')),
    ];
  });
  return {
    text: writeCsv([['t', ...variables, ...auxiliaries.map(({ name }) => name)], ...rows]),
    note: stop.reason === 'finished' ? undefined : stop.message,
  };
}
