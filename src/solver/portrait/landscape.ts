// A function of the two variables, read as the height of a landscape over the plane.
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import type { Orbit } from '../integrate/trace.ts';
import type { System } from '../model/types.ts';
import { along, type Bounds, type Point } from '../numerics/geometry.ts';
import { findMinimum } from '../numerics/roots.ts';
import { gridLines } from '../numerics/sampling.ts';

export interface Landscape {
  heightAt(x: number, y: number): number;
  gradientAt(x: number, y: number): Point;
}

export function landscapeOf(system: System, height: Expression): Landscape {
  const [byX, byY] = system.model.variables.map((name) => system.scalar(differentiate(height, name)));
  return { heightAt: system.scalar(height), gradientAt: (x, y) => [byX(x, y), byY(x, y)] };
}

const CELLS = 48;
/** A hollow that covers less of the window than this share is too small to be the picture. */
const LEAST_HOLLOW = 0.08;
/** Without a hollow, the rim has this share of the window below it. */
const OPEN_SHARE = 0.6;

/**
 * The least height in a window, and the height up to which its hollow could be filled before it spills over the edge.
 * Null if the function has no value there, or only one.
 */
export function depthOf({ heightAt }: Landscape, bounds: Bounds): { bottom: number; rim: number } | null {
  const heightOf = (across: number, up: number): number => {
    const height = heightAt(along(bounds.x, across), along(bounds.y, up));
    return Number.isFinite(height) ? height : Infinity;
  };
  const lines = gridLines(CELLS);
  const samples = lines
    .flatMap((across) => lines.map((up) => ({ across, up, height: heightOf(across, up) })))
    .filter(({ height }) => height < Infinity)
    .sort((a, b) => a.height - b.height);
  if (!samples.length) return null;

  let { across, up } = samples[0];
  const near = (share: number): Point => [Math.max(0, share - 1 / CELLS), Math.min(1, share + 1 / CELLS)];
  across = findMinimum((share) => heightOf(share, up), ...near(across));
  up = findMinimum((share) => heightOf(across, share), ...near(up));
  const bottom = Math.min(samples[0].height, heightOf(across, up));

  const spill = samples.findIndex(({ across, up }) => across % 1 === 0 || up % 1 === 0);
  const rim =
    samples[spill > LEAST_HOLLOW * samples.length ? spill : Math.floor(OPEN_SHARE * samples.length)].height;
  return rim > bottom ? { bottom, rim } : null;
}

export type Trend = 'level' | 'falls' | 'rises' | 'both';

/** A rate this small beside the largest of its terms along the orbit counts as zero. */
const CANCELLATION = 1e-9;

/** How the height changes along an orbit. It goes by the exact rate at each point, so the integrator's drift is no trend. */
export function trendAlong(system: System, landscape: Landscape, { points, times }: Orbit): Trend {
  const terms = points
    .map((point, index) => {
      const [gradient, velocity] = [landscape.gradientAt(...point), system.field(...point, times[index])];
      return [gradient[0] * velocity[0], gradient[1] * velocity[1]];
    })
    .filter(([first, second]) => Number.isFinite(first + second));
  const noise = CANCELLATION * terms.reduce((most, pair) => Math.max(most, ...pair.map(Math.abs)), 0);
  const [falls, rises] = [-1, 1].map((sign) =>
    terms.some(([first, second]) => sign * (first + second) > noise),
  );
  return falls ? (rises ? 'both' : 'falls') : rises ? 'rises' : 'level';
}
