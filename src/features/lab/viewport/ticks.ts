import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Range } from '../../../solver/numerics/geometry.ts';
import { ticksOf, type Tick } from '../../../figures/parts/plot/frame.ts';

/** In pixels, at the size of an axis's numbers. */
export const widthOf = (label: string): number => 6.8 * label.length;

const labelOf = (value: number): string => formatNumber(value, 12).replace(/^(−?)1×/, '$1');
const powerOf = (exponent: number): string =>
  `10${String(exponent).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit] ?? '⁻')}`;

/** Ways to mark a log axis, from the finest to the coarsest. A tick between the numbered ones has an empty label. */
function logChoices([low, high]: Range): Tick[][] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const exponents = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const marks = (digits: number[], label: (digit: number, exponent: number) => string): Tick[] =>
    exponents
      .flatMap((exponent) => digits.map((digit): Tick => [+`${digit}e${exponent}`, label(digit, exponent)]))
      .filter(([value]) => value >= low * (1 - 1e-12) && value <= high * (1 + 1e-12));
  const digits = last - first <= 6 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
  const decade = (exponent: number): string =>
    first >= -3 && last <= 4 ? labelOf(+`1e${exponent}`) : powerOf(exponent);
  return [
    ...(last - first <= 3
      ? [
          marks(digits, (digit, exponent) =>
            [1, 2, 5].includes(digit) ? labelOf(+`${digit}e${exponent}`) : '',
          ),
        ]
      : []),
    ...[1, 2, 3, 5, 10, 20].map((stride) =>
      marks(digits, (digit, exponent) => (digit === 1 && exponent % stride === 0 ? decade(exponent) : '')),
    ),
  ];
}

interface Axis {
  range: Range;
  log?: boolean;
  /** Where a value stands on the axis, in pixels, on the narrowest screen. */
  place: (value: number) => number;
  /** The pixels that a label takes along the axis. */
  extent: (label: string) => number;
}

/** The finest ticks whose labels stay apart. */
export function fittingTicks({ range, log, place, extent }: Axis): Tick[] {
  const even = (count: number): Tick[] => ticksOf(range, count).map((value) => [value, labelOf(value)]);
  const choices = log && range[1] >= 8 * range[0] ? logChoices(range) : [7, 5, 3, 2].map(even);
  const fits = (ticks: Tick[]): boolean =>
    ticks
      .filter(([, label]) => label)
      .every(
        ([value, label], index, all) =>
          !index ||
          Math.abs(place(value) - place(all[index - 1][0])) >=
            (extent(label) + extent(all[index - 1][1])) / 2 + 6,
      );
  const isNumbered = (ticks: Tick[]): boolean => ticks.filter(([, label]) => label).length > 1;
  const fine = even(7);
  const thinned = (stride: number): Tick[] =>
    fine.map(([value, label], index) => [value, index % stride ? '' : label]);
  return (
    [...choices, ...[2, 3, 4].map(thinned)].find((ticks) => isNumbered(ticks) && fits(ticks)) ?? thinned(9)
  );
}
