import { DIVERGENCE_PHRASES } from '../../../solver/display-names.ts';
import type { DulacCheck, Witness } from '../../../solver/criteria/dulac.ts';
import { formatNumber, formatPoint } from '../../../solver/numerics/format.ts';

const valueAt = ({ value, point }: Witness): string => `${formatNumber(value)} at ${formatPoint(point)}`;

/** What the divergence shows about closed orbits, for the function with the given symbol. */
export function describeDulac({ verdict, witnesses, undefinedAt }: DulacCheck, symbol: string): string {
  if (undefinedAt)
    return `${symbol} or the field is not smooth at ${formatPoint(undefinedAt)}, so the criterion does not apply in this window.`;
  if (witnesses)
    return `The divergence ${DIVERGENCE_PHRASES[verdict]}: it is ${valueAt(witnesses.positive)} and ${valueAt(witnesses.negative)}. So this ${symbol} does not rule out a closed orbit.`;
  if (verdict === 'zero')
    return `The divergence ${DIVERGENCE_PHRASES[verdict]}, so this ${symbol} rules out no closed orbit there.`;
  return `The divergence ${DIVERGENCE_PHRASES[verdict]}, and nowhere changes sign. By Dulac’s criterion no closed orbit lies wholly inside this window.`;
}
