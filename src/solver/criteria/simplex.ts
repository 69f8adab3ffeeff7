import { between, type Point } from '../numerics/geometry.ts';

const MAX_STEPS = 250;
/** The descent ends when the corners' values differ by less than this share. */
const LEVEL_SPREAD = 1e-9;

/** Nelder–Mead descent from a unit triangle at `start`. It stops early once `f` is below `goal`. */
export function nelderMead(f: (point: Point) => number, start: Point, goal: number): Point {
  const probe = (point: Point) => ({ point, value: f(point) });
  const corners = [start, [start[0] + 1, start[1]], [start[0], start[1] + 1]] as Point[];
  let simplex = corners.map(probe);
  for (let steps = 0; ; steps++) {
    const [best, next, worst] = simplex.sort((a, b) => a.value - b.value);
    const level = worst.value - best.value <= LEVEL_SPREAD * Math.abs(best.value);
    if (best.value < goal || level || steps === MAX_STEPS) return best.point;
    const middle = between(best.point, next.point, 0.5);
    const beyond = (fraction: number) => probe(between(worst.point, middle, fraction));
    const mirrored = beyond(2);
    if (mirrored.value < next.value) {
      const farther = mirrored.value < best.value ? beyond(3) : mirrored;
      simplex[2] = farther.value < mirrored.value ? farther : mirrored;
    } else {
      const nearer = beyond(mirrored.value < worst.value ? 1.5 : 0.5);
      if (nearer.value < worst.value) simplex[2] = nearer;
      else simplex = simplex.map(({ point }) => probe(between(best.point, point, 0.5)));
    }
  }
}
