import { boxAround, span, type Bounds, type Point } from '../numerics/geometry.ts';
import { iterate } from '../integrate/iterate.ts';
import type { PlaneMap } from './map.ts';

/** Where iterates end: at one point, going round without end, or neither. */
export type Outcome = { kind: 'point' | 'cycle'; point: Point } | { kind: 'escapes' | 'undecided' };

const BLOCK = 60;
/** A step of a stroboscopic map is a whole integration, so it gets fewer. */
const MOST_BLOCKS = { plain: 200, stroboscopic: 20 };
const RESTING_SWING = 1e-7;
/** A variable that falls below this share of the window, and goes on falling, tends to zero. */
const DIED_OUT = 1e-9;
/** Shares of the swing by which it may change, on a periodic orbit and on one that fills a curve. */
const EXACT_REPEAT = 1e-12;
const ROUGH_REPEAT = 0.02;

/** Follows the iterates of a start until they show their fate. A variable that dies away is exactly 0 in `point`. */
export function mapFate(map: PlaneMap, start: Point, window: Bounds): Outcome {
  const blocks = MOST_BLOCKS[map.period ? 'stroboscopic' : 'plain'];
  const sizes = [span(window.x), span(window.y)];
  const history: { peak: number; swing: number }[][] = [];
  let at = start;
  for (let block = 0; block < blocks; block++) {
    const { points, stop } = iterate(map, at, BLOCK);
    if (stop.reason !== 'finished') return { kind: stop.reason === 'blow-up' ? 'escapes' : 'undecided' };
    at = points.at(-1)!;
    const { x, y } = boxAround(points);
    const now = [x, y].map((range) => ({ peak: Math.max(-range[0], range[1]), swing: span(range) }));
    const [last, halfway] = [history.at(-1), history[block >> 1]];
    history.push(now);
    if (!last) continue;

    const gone = now.map(({ peak }, axis) => peak < DIED_OUT * sizes[axis] && peak <= last[axis].peak);
    const point = at.map((value, axis) => (gone[axis] ? 0 : value)) as Point;
    const living = [0, 1].filter((axis) => !gone[axis]);
    if (living.every((axis) => now[axis].swing <= RESTING_SWING * now[axis].peak))
      return { kind: 'point', point };
    // A periodic orbit repeats its swing exactly. One that fills a curve does so only roughly, and needs the whole run.
    const [earlier, slack] = block < blocks - 1 ? [last, EXACT_REPEAT] : [halfway, ROUGH_REPEAT];
    const isSteady = (axis: number) =>
      Math.abs(now[axis].swing - earlier[axis].swing) <= slack * now[axis].swing &&
      Math.abs(now[axis].peak - earlier[axis].peak) <=
        slack * now[axis].swing + RESTING_SWING * now[axis].peak;
    if (living.every(isSteady)) return { kind: 'cycle', point };
  }
  return { kind: 'undecided' };
}
