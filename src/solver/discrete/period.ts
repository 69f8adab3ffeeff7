import { namesIn } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { along } from '../numerics/geometry.ts';
import { eventsOf, periodsIn, schedule, type Pulse } from '../integrate/schedule.ts';
import type { System } from '../model/types.ts';

/** One period of a model. It starts at `phase`, just after a pulse if there are any, and has these pulses. */
export interface Period {
  period: number;
  phase: number;
  pulses: Pulse[];
}

/** The common period may be this many times the longest single one. */
const MAX_MULTIPLE = 64;
const MAX_PULSES = 1000;
/** Shares of the window and of the period that no model is likely to single out. */
const PROBES = [0.0137, 0.2113, 0.371, 0.5772, 0.829, 0.9461];
/** The relative error of a period, or of a pulse's time within it. */
const PERIOD_ROUNDING = 1e-10;
/** A term repeats if it comes back to within this share of its size. */
const REPEAT_TOLERANCE = 1e-8;

const isWhole = (value: number) =>
  Math.abs(value - Math.round(value)) <= PERIOD_ROUNDING * Math.max(1, value);

function repeats(system: System, expressions: Expression[], period: number): boolean {
  const { x, y } = system.model.bounds;
  return expressions.every((expression) => {
    const valueAt = system.scalar(expression);
    const sample = (shift: number) =>
      PROBES.map(
        (share) => valueAt(along(x, share), along(y, (3 * share) % 1), (share + shift) * period) || 0,
      );
    const first = sample(0);
    const slack = REPEAT_TOLERANCE * Math.max(...first.map(Math.abs));
    return [1, 7, 1000].every((shift) =>
      sample(shift).every((value, index) => Math.abs(value - first[index]) <= slack),
    );
  });
}

/** The period that a flow's pulses and equations share. Throws, with the cause, if there is none. */
export function periodOf(system: System): Period {
  const { model } = system;
  const refuse = (cause: string) => new Error(`This model has no stroboscopic map: ${cause}.`);
  const timers = eventsOf(model, false).map(({ condition }) => condition);
  const forcing = [
    ...model.equations,
    ...model.events.flatMap(({ resets }) => resets.map(({ value }) => value)),
    ...eventsOf(model, true).map(({ condition }) => condition),
  ].filter((expression) => namesIn(expression).has('t'));
  const all = [...timers, ...forcing];
  if (all.length === 0)
    throw refuse(
      model.events.length
        ? 'its pulses depend on the state, and keep no fixed period'
        : 'it has neither pulses nor forcing',
    );

  const periods = periodsIn(system, all);
  const longest = Math.max(0, ...periods);
  const common = Array.from({ length: MAX_MULTIPLE }, (_, index) => (index + 1) * longest).find((multiple) =>
    periods.every((period) => isWhole(multiple / period)),
  );
  if (!common || !repeats(system, all, common))
    throw refuse('it depends on the time t, but does not repeat with one period');
  if (common > MAX_PULSES * Math.min(...periods))
    throw refuse(`its period is more than ${MAX_PULSES} times that of its fastest term`);

  const pulses = [...schedule(system, 0, common)].filter(({ events }) => events.length > 0);
  if (pulses.length === 0 && forcing.length === 0)
    throw refuse('the conditions of its pulses never cross zero');
  // A condition may cross zero several times in its own period, as sin(πt) does in either direction.
  let parts = Math.max(1, pulses.length);
  const divides = () =>
    pulses.length % parts === 0 &&
    pulses
      .slice(pulses.length / parts)
      .every(
        ({ time, events }, index) =>
          Math.abs(time - pulses[index].time - common / parts) <= PERIOD_ROUNDING * common &&
          model.events.every((event) => events.includes(event) === pulses[index].events.includes(event)),
      ) &&
    repeats(system, forcing, common / parts);
  while (parts > 1 && !divides()) parts--;

  const period = Number((common / parts).toPrecision(15));
  const last = (pulses[pulses.length / parts - 1]?.time ?? 0) / period;
  const phase = isWhole(last) ? 0 : last * period;
  return { period, phase, pulses: [...schedule(system, phase, phase + period)] };
}
