import { along, span, type Range } from './geometry.ts';

const FINEST_GAP = 1e-9;

/**
 * The edges of `cells` nearly equal cells from 0 to 1. The inner ones are moved by `shift` of a cell,
 * off the round numbers at which models have their zeros and poles.
 */
export function gridLines(cells: number, shift = Math.SQRT2 / 10): number[] {
  return Array.from({ length: cells + 1 }, (_, index) =>
    index % cells ? (index + shift) / cells : index / cells,
  );
}

/**
 * Ascending samples of a range: `cells` even steps, and steps that shrink by `ratio` towards each of
 * the `foci`, down to a billionth of the range. Populations do much of what matters close to zero.
 */
export function gradedSamples(range: Range, cells: number, foci: number[], ratio: number): number[] {
  const samples = gridLines(cells).map((fraction) => along(range, fraction));
  for (const focus of foci) {
    samples.push(focus);
    for (let gap = Math.SQRT1_2 / cells; gap > FINEST_GAP; gap /= ratio) {
      samples.push(focus - gap * span(range), focus + gap * span(range));
    }
  }
  return [...new Set(samples)].filter((at) => at >= range[0] && at <= range[1]).sort((a, b) => a - b);
}
