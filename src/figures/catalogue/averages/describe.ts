import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import type { Averages } from '../../../solver/portrait/averages.ts';

function describeChange(now: number, before?: number): string {
  const [value, old] = [now, before ?? now].map((mean) => formatNumber(mean));
  if (before === undefined) return value;
  return value === old ? `${value} (as before)` : `${value} (${now > before ? 'up' : 'down'} from ${old})`;
}

export function describeAverages(
  { kind, over, mean, orbit }: Averages,
  names: string[],
  before?: Point,
): string {
  const cutShort = orbit.stop.reason === 'finished' ? '' : ` ${orbit.stop.message}`;
  if (!mean) return cutShort.trim();
  const [first, second] = mean.map(
    (value, axis) => `${names[axis]} is ${describeChange(value, before?.[axis])}`,
  );
  const length = formatNumber(over[1] - over[0]);
  const when = {
    period: `Over one period, of length ${length},`,
    'open lap': 'The orbit has not closed, so the means still change from lap to lap. Over the shaded lap',
    'whole run': `The orbit makes no whole lap. Up to $t$ = ${length}`,
  }[kind];
  return `${when} the mean of ${first}, and that of ${second}.${cutShort}`;
}
