import { errorAt } from '../../shared/input-error.ts';
import { findName } from '../expression/scope.ts';
import { parseNumber } from '../expression/values.ts';
import type { Point, Range } from '../numerics/geometry.ts';
import type { Assignment } from './statements.ts';
import type { Model } from './types.ts';

const DEFAULT_REACH = 10;
const REACH_PER_START = 4;

/** Reads the `@` options that say something about the model. The rest steer XPPAUT's integrators and windows. */
export function readOptions(
  source: string,
  options: Assignment[],
  variables: string[],
  start: Point,
): Pick<Model, 'bounds' | 'boundsGiven' | 'duration'> & { discrete: boolean } {
  const find = (key: RegExp) => options.findLast(({ name }) => key.test(name));
  const textOf = (option?: Assignment) => (option ? source.slice(option.start, option.end).trim() : '');
  const numberOf = (option?: Assignment) => option && parseNumber(source, option.start, option.end);

  // xlo…yhi frame XPPAUT's plot, whose axes may show the variables in the other order, or time.
  const plotted = [find(/^xp(lot)?$/i), find(/^yp(lot)?$/i)];
  const shown = plotted.map(
    (option) => option && variables.indexOf(findName(textOf(option), variables) ?? ''),
  );
  shown[0] ??= shown[1] === 0 ? -1 : 0;
  shown[1] ??= shown[0] === 0 ? 1 : 0;

  let boundsGiven = true;
  const [x, y] = start.map((value, axis): Range => {
    const side = ['x', 'y'][shown.indexOf(axis)];
    const edges = ['lo', 'hi'].map((edge) => side && find(new RegExp(`^${side}${edge}$`, 'i'))) as (
      Assignment | undefined
    )[];
    const [givenLow, givenHigh] = edges.map(numberOf);
    boundsGiven &&= edges.every(Boolean);
    const reach = Math.max(DEFAULT_REACH, REACH_PER_START * Math.abs(value));
    const low = givenLow ?? (value < 0 || (givenHigh ?? 1) <= 0 ? Math.min(givenHigh ?? 0, 0) - reach : 0);
    const high = givenHigh ?? Math.max(low, 0) + reach;
    if (low < high && Number.isFinite(high - low)) return [low, high];
    const offset = (edges[1] ?? edges[0])?.offset ?? 0;
    throw errorAt(
      source,
      offset,
      `The window for ${variables[axis]} must run from a lower to a higher finite number.`,
    );
  });

  const firstTime = find(/^t0$/i);
  if (numberOf(firstTime))
    throw errorAt(source, firstTime!.offset, 'The option “t0” is not supported: time starts at 0.');

  const duration = numberOf(find(/^total$/i));
  const discrete = /^d/i.test(textOf(find(/^meth(od)?$/i)));
  return { bounds: { x, y }, boundsGiven, discrete, ...(duration === undefined ? {} : { duration }) };
}
