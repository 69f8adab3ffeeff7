import type { Point } from '../numerics/geometry.ts';
import { spend } from '../numerics/work.ts';
import { middleOf, survey, valueAt, type Box } from './enclose.ts';
import { sign as signOf } from './interval.ts';
import type { Polynomial } from './polynomial.ts';

/** One side is halved at most so many times more than the other, in case the estimate of their swings misleads. */
const MOST_LEAD = 40;
const WORK_PER_BOX = 1000;

/**
 * Halves a box until `examine` has settled every piece, and says whether it did. For a piece that it cannot settle,
 * `examine` returns how much each side matters. Large pieces come first, so that no hard spot hides the rest.
 */
export function subdivide(whole: Box, examine: (box: Box) => 'settled' | 'stop' | number[]): boolean {
  const queue = [{ box: whole, lead: 0 }];
  let isComplete = true;
  for (const { box, lead } of queue) {
    spend(WORK_PER_BOX);
    const swings = examine(box);
    if (swings === 'stop') return false;
    if (swings === 'settled') continue;
    const takesTurns = swings[0] === swings[1] || (Math.abs(lead) > MOST_LEAD && !swings.includes(0));
    const axis = Number(takesTurns ? lead > 0 : swings[1] > swings[0]);
    const [[low, high], cut] = [box[axis], middleOf(box)[axis]];
    if (low < cut && cut < high)
      for (const side of [[low, cut] as const, [cut, high] as const])
        queue.push({ box: axis ? [box[0], side] : [side, box[1]], lead: lead + (axis ? -1 : 1) });
    else isComplete = false;
  }
  return isComplete;
}

/** Is told of points at which a sign turned up, and returns true once it has seen enough. */
export type Watch = (point: Point, sign: number) => boolean;

/**
 * The one strict sign that a function has on the pieces of a box that `matters` accepts, or 0 if none was proved.
 * The `forms` differ from it by factors that are not negative, and any of them may settle a piece.
 */
export function signBySubdivision(
  forms: Polynomial[],
  whole: Box,
  watch: Watch,
  matters: (box: Box) => boolean = () => true,
): number {
  const signs = new Set<number>();
  const isComplete = subdivide(whole, (box) => {
    if (!matters(box)) return 'settled';
    const { swings, ...first } = survey(forms[0], box);
    const throughout = forms.slice(1).reduce((known, form) => known || survey(form, box).sign, first.sign);
    const middle = middleOf(box);
    const sign = forms.reduce((known, form) => known || signOf(valueAt(form, middle)), throughout);
    if (sign && watch(middle, sign)) return 'stop';
    if (!throughout) return swings;
    signs.add(throughout);
    return 'settled';
  });
  return isComplete && signs.size === 1 ? [...signs][0] : 0;
}
