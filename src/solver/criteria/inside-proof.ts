import { PROOF_BUDGET } from '../exact/decide.ts';
import { encloserOver, middleOf, survey, type Box } from '../exact/enclose.ts';
import * as I from '../exact/interval.ts';
import { differentiate } from '../exact/polynomial.ts';
import { decimal } from '../exact/rational.ts';
import { readerOn } from '../exact/read.ts';
import { subdivide } from '../exact/subdivide.ts';
import { boxOf } from '../exact/term-signs.ts';
import { attempt } from '../exact/undecided.ts';
import type { System } from '../model/types.ts';
import { boxAround, span, type Point } from '../numerics/geometry.ts';
import { spend } from '../numerics/work.ts';
import { edgesOf, locatorOf } from './polygon.ts';

export interface InsideProof {
  /** The field is defined and locally Lipschitz on the closed polygon. */
  isSmooth: boolean;
  /** The boundary has no equilibrium, and every one inside repels. */
  allRepel: boolean;
  /** Places that may hold some other equilibrium. */
  suspects: Point[];
  notSmoothAt?: Point;
}

/** As a share of the polygon's size: a smaller box that may hold an equilibrium is left to Newton's method. */
export const SUSPECT_SIZE = 2 ** -30;
const MOST_SUSPECTS = 64;
const WORK_PER_EDGE = 600;

/** Where a box lies. `edge` is also the answer whenever rounding leaves a doubt. */
function boxLocatorOf(corners: Point[]): (box: Box) => 'inside' | 'edge' | 'outside' {
  const locate = locatorOf(corners);
  const edges = edgesOf(corners).map((ends) => ({
    reach: boxOf(boxAround(ends)),
    ends: ends.map((corner) => corner.map((value) => I.around(decimal(value)))),
  }));
  return (box) => {
    spend(WORK_PER_EDGE * edges.length);
    const mayMeet = edges.some(({ reach, ends: [from, to] }) => {
      if (reach.some(([low, high], axis) => low > box[axis][1] || high < box[axis][0])) return false;
      const part = (axis: number) =>
        I.multiply(I.subtract(to[axis], from[axis]), I.subtract(box[1 - axis], from[1 - axis]));
      return !I.sign(I.subtract(part(0), part(1)));
    });
    return mayMeet ? 'edge' : locate(middleOf(box));
  };
}

/**
 * Covers a polygon with boxes. In each, either a rate is never zero, or the Jacobian has a positive trace and
 * determinant throughout, so that any equilibrium there repels.
 */
export function proveInside({ model, parameters }: System, corners: Point[]): InsideProof {
  const found: InsideProof = { isSmooth: false, allRepel: false, suspects: [] };
  const bounds = boxAround(corners);

  function prove(): void {
    const locate = boxLocatorOf(corners);
    const region = { bounds, isOpen: false, meets: (box: Box) => locate(box) !== 'outside' };
    const reader = readerOn(region, model.variables, parameters);
    const field = model.equations.map(reader.read);
    found.isSmooth = true;
    const jacobian = field.flatMap((rate) => [0, 1].map((axis) => differentiate(rate, axis)));

    function repelsIn(box: Box): boolean {
      const enclose = encloserOver(box);
      const [a, b, c, d] = jacobian.map(enclose);
      return (
        I.add(a, d)[0] > 0 &&
        I.subtract(I.multiply(a, d), I.multiply(b, c))[0] > 0 &&
        reader.corners.every((corner) => I.sign(enclose(corner)))
      );
    }

    const isCovered = subdivide(boxOf(bounds), (box) => {
      const place = locate(box);
      if (place === 'outside' || field.some((rate) => survey(rate, box).sign)) return 'settled';
      if (place === 'inside' && repelsIn(box)) return 'settled';
      const shares = [bounds.x, bounds.y].map((range, axis) => (box[axis][1] - box[axis][0]) / span(range));
      if (Math.max(...shares) > SUSPECT_SIZE) return shares;
      return found.suspects.push(middleOf(box)) < MOST_SUSPECTS ? 'settled' : 'stop';
    });
    found.allRepel = isCovered && found.suspects.length === 0;
  }

  attempt(prove, PROOF_BUDGET, (point) => (found.notSmoothAt = point));
  return found;
}
