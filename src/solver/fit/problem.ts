import { MOST_ROWS } from '../../shared/counts.ts';
import { InputError } from '../../shared/input-error.ts';
import { findName } from '../expression/scope.ts';
import { variablesOf } from '../model/one-variable.ts';
import type { System } from '../model/types.ts';
import { OFF_STEP, type FitOptions, type TimeSeries } from './types.ts';

/** A map's steps between the first row and the last. */
const MOST_STEPS = 100_000;

/** All that was counted at one time. */
export interface Census {
  time: number;
  counts: { axis: number; value: number }[];
}

export interface Problem {
  system: System;
  /** In order of time. The first is the start, even if nothing was counted then. */
  censuses: Census[];
  /** The parameters to fit. */
  names: string[];
  /** For each variable, whether its start is given. */
  isFixed: boolean[];
}

function declared(typed: string, names: string[], what: string): string {
  const name = names.includes(typed) ? typed : findName(typed, names);
  if (name) return name;
  throw new InputError(`The model has no ${what} “${typed}”. It has ${names.join(', ')}.`);
}

function censusesOf(system: System, { times, values }: TimeSeries, log: boolean): Census[] {
  if (times.length > MOST_ROWS)
    throw new InputError(`The data have ${times.length} rows, and a fit takes at most ${MOST_ROWS}.`);
  if (!times.every(Number.isFinite)) throw new InputError('Every time must be a finite number.');
  const variables = variablesOf(system.model);
  const byTime = new Map(times.map((time): [number, Census] => [time, { time, counts: [] }]));
  for (const [name, column] of Object.entries(values)) {
    const axis = variables.indexOf(declared(name, variables, 'variable'));
    if (column.length !== times.length)
      throw new InputError(`There are ${times.length} times, but ${column.length} values of ${name}.`);
    column.forEach((value, row) => {
      if (value === null) return;
      const cell = `At the time ${times[row]}, ${name} is ${value}`;
      if (!Number.isFinite(value)) throw new InputError(`${cell}, which is not a finite number.`);
      if (log && value <= 0)
        throw new InputError(
          `${cell}, which has no logarithm. Leave that cell empty, or fit without logarithms.`,
        );
      byTime.get(times[row])!.counts.push({ axis, value });
    });
  }
  return [...byTime.values()]
    .sort((a, b) => a.time - b.time)
    .filter(({ counts }, index) => index === 0 || counts.length > 0);
}

function checkSteps(censuses: Census[]): void {
  const first = censuses[0].time;
  const between = censuses.find(({ time }) => Math.abs(time - first - Math.round(time - first)) > OFF_STEP);
  if (between)
    throw new InputError(
      `A map moves in whole steps, but the time ${between.time} is no whole number of steps after ${first}.`,
    );
  if (censuses.at(-1)!.time - first > MOST_STEPS)
    throw new InputError(`The data may span at most ${MOST_STEPS} steps of a map.`);
}

/** Checks a request for a fit, and puts its data in order. */
export function problemOf(
  system: System,
  series: TimeSeries,
  { log = false, fix = [] }: FitOptions,
): Problem {
  const { kind, events } = system.model;
  if (kind === 'map' && events.length > 0)
    throw new InputError('A map cannot have pulses (a global line): write them into its equations.');
  const [parameters, variables] = [Object.keys(system.parameters), variablesOf(system.model)];
  const fixed = fix.map((typed) => declared(typed, [...parameters, ...variables], 'parameter or variable'));
  const names = parameters.filter((name) => !fixed.includes(name));
  const isFixed = variables.map((name) => fixed.includes(name));
  const censuses = censusesOf(system, series, log);
  const counted = censuses.flatMap(({ counts }) => counts).length;
  const sought = names.length + isFixed.filter((each) => !each).length;
  if (censuses.length < 2) throw new InputError('A fit needs counts at two or more times.');
  if (counted < sought)
    throw new InputError(
      `The data hold ${counted} values, too few to fit ${sought} unknowns. Fix some of them, or add rows.`,
    );
  if (kind === 'map') checkSteps(censuses);
  return { system, censuses, names, isFixed };
}

/** The same problem with at most about `most` evenly spread censuses of each variable. */
export function thinned(problem: Problem, most: number): Problem {
  const kept = new Set([problem.censuses[0]]);
  for (const axis of problem.isFixed.keys()) {
    const own = problem.censuses.filter(({ counts }) => counts.some((count) => count.axis === axis));
    for (let index = 0; index < own.length; index += Math.ceil(own.length / most)) kept.add(own[index]);
  }
  return { ...problem, censuses: problem.censuses.filter((census) => kept.has(census)) };
}
