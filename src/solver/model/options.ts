import { errorAt } from '../../shared/input-error.ts';
import { findName } from '../expression/scope.ts';
import { parseNumber } from '../expression/values.ts';
import type { Point, Range } from '../numerics/geometry.ts';
import { IDLE_RANGE } from './one-variable.ts';
import type { Assignment } from './statements.ts';
import type { GivenEdges, Model } from './types.ts';

const DEFAULT_REACH = 10;
const REACH_PER_START = 4;
/** A time axis may run a little past the end of the run. */
const TIME_MARGIN = 1.05;
/** An axis that is this many times as long as the other may well be the time. */
const LONG_AXIS = 10;

type Options = Pick<Model, 'bounds' | 'boundsGiven' | 'openWindow' | 'duration' | 'notes'>;

/** Reads the `@` options that say something about the model. The rest steer XPPAUT's integrators and windows. */
export function readOptions(
  source: string,
  options: Assignment[],
  variables: string[],
  start: Point,
): Options & { discrete: boolean } {
  const find = (key: string) => options.findLast(({ name }) => new RegExp(`^${key}$`, 'i').test(name));
  const textOf = (option?: Assignment) => (option ? source.slice(option.start, option.end).trim() : '');
  const numberOf = (option?: Assignment) => option && parseNumber(source, option.start, option.end);
  const edgesOf = (side: string) => ['lo', 'hi'].map((edge) => numberOf(find(side + edge)) ?? null);

  const firstTime = find('t0');
  if (numberOf(firstTime))
    throw errorAt(source, firstTime!.offset, 'The option “t0” is not supported: time starts at 0.');
  const duration = numberOf(find('total'));

  // xlo…yhi frame XPPAUT's plot, whose axes may show the variables in the other order, or time.
  const shown = [find('xp(lot)?'), find('yp(lot)?')].map(
    (option) => option && variables.indexOf(findName(textOf(option), variables) ?? ''),
  );
  const hasUpright = !!(find('ylo') ?? find('yhi'));
  const isUnnamed = shown[0] === undefined && shown[1] !== 0;
  const across = isUnnamed && acrossAxis(edgesOf('x'), edgesOf('y'), duration);
  const showsTime = across === 'time' || (isUnnamed && variables.length === 1 && hasUpright);
  shown[0] ??= shown[1] === 0 || showsTime ? -1 : 0;
  shown[1] ??= shown[0] === 0 ? 1 : 0;

  const given: GivenEdges[] = [];
  const [x, y = IDLE_RANGE] = variables.map((variable, axis): Range => {
    const side = ['x', 'y'][shown.indexOf(axis)];
    given[axis] = side ? (edgesOf(side) as GivenEdges) : [null, null];
    const [low, high] = rangeWith(given[axis], start[axis]);
    if (low < high && Number.isFinite(high - low)) return [low, high];
    const offset = (find(`${side}hi`) ?? find(`${side}lo`))?.offset ?? 0;
    throw errorAt(
      source,
      offset,
      `The window for ${variable} must run from a lower to a higher finite number.`,
    );
  });
  const boundsGiven = !showsTime && !given.flat().includes(null);

  const advice = `To give ${variables[0]} the range from xlo to xhi, add “@ xp=${variables[0]}”.`;
  const note = showsTime
    ? `With no xp, XPPAUT plots the time across, so xlo and xhi are taken as times, and the window is fitted. ${advice}`
    : across === 'doubtful' &&
      `xlo and xhi are taken as the range of ${variables[0]}. If they are times, as in XPPAUT, add “@ xp=t”.`;
  return {
    bounds: { x, y },
    boundsGiven,
    discrete: /^d/i.test(textOf(find('meth(od)?'))),
    ...(!boundsGiven && { openWindow: { standIn: { x, y }, given, widens: showsTime } }),
    ...(duration !== undefined && { duration }),
    ...(note && { notes: [note] }),
  };
}

/** What a plot with no `xp` has across. To XPPAUT it is the time, but people also write xlo and xhi for x. */
function acrossAxis(
  [left, right]: (number | null)[],
  [bottom, top]: (number | null)[],
  total = 0,
): 'time' | 'doubtful' | 'variable' {
  if (!right || (left ?? 0) < 0 || right > TIME_MARGIN * total) return 'variable';
  if (right >= total) return 'time';
  const isLong = right >= total / 2 || right >= LONG_AXIS * ((top ?? Infinity) - (bottom ?? 0));
  return isLong ? 'doubtful' : 'variable';
}

/** The given edges, with a guess from the starting value for each that is left out. */
function rangeWith([givenLow, givenHigh]: GivenEdges, start: number): Range {
  const reach = Math.max(DEFAULT_REACH, REACH_PER_START * Math.abs(start));
  const low = givenLow ?? (start < 0 || (givenHigh ?? 1) <= 0 ? Math.min(givenHigh ?? 0, 0) - reach : 0);
  return [low, givenHigh ?? Math.max(low, 0) + reach];
}
