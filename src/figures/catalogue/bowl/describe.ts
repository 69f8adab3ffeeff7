import type { Orbit } from '../../../solver/integrate/trace.ts';
import type { System } from '../../../solver/model/types.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import { trendAlong } from '../../../solver/portrait/landscape.ts';
import type { Shape } from './camera.ts';

export function describeHeight(
  system: System,
  shape: Shape,
  orbit: Orbit | undefined,
  symbol: string,
): string {
  if (!orbit) return `The bowl is the graph of ${symbol}, up to the height ${formatNumber(shape.rim)}.`;
  const heights = orbit.points.map((point) => shape.heightAt(...point));
  if (!heights.every(Number.isFinite)) return `${symbol} has no value at some points of this orbit.`;
  // Beside the depth of the bowl, a height that has all but reached zero reads better as 0.
  const [first, last] = [heights[0], heights.at(-1)!].map((height) =>
    formatNumber(Math.abs(height) < 1e-6 * (shape.rim - shape.bottom) ? 0 : height),
  );
  const change = `from ${first} to ${last}`;
  const trend = {
    level: `${symbol} stays at ${first}, so the orbit keeps to one level of the bowl.`,
    falls: `${symbol} falls ${change} and never rises, so the orbit slides down the bowl.`,
    rises: `${symbol} rises ${change} and never falls, so the orbit climbs the bowl.`,
    both: `${symbol} both rises and falls along this orbit, on its way ${change}.`,
  }[trendAlong(system, shape, orbit)];
  const above = heights.some((height) => height > shape.rim)
    ? ' Above the rim only its shadow is drawn.'
    : '';
  return trend + above + (orbit.stop.reason === 'finished' ? '' : ` ${orbit.stop.message}`);
}
