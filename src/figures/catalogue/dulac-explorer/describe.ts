import { DIVERGENCE_PHRASES } from '../../../solver/display-names.ts';
import type { DulacCheck } from '../../../solver/criteria/dulac.ts';
import { describeOneSign, describeWitness, EVIDENCE_ONLY } from '../../../solver/criteria/wording.ts';
import { formatPoint } from '../../../solver/numerics/format.ts';

function describeFinding(check: DulacCheck, symbol: string): string {
  const { verdict, witnesses, undefinedAt } = check;
  if (undefinedAt)
    return `${symbol} or the field is not smooth at ${formatPoint(undefinedAt)}, so the criterion does not apply in this window.`;
  if (witnesses)
    return `The divergence ${DIVERGENCE_PHRASES[verdict]}: it is ${describeWitness(witnesses.positive)} and ${describeWitness(witnesses.negative)}. So this ${symbol} does not rule out a closed orbit.`;
  if (verdict === 'zero')
    return `The divergence ${DIVERGENCE_PHRASES[verdict]}, so this ${symbol} rules out no closed orbit there.`;
  return describeOneSign(check, 'this window');
}

/** What the divergence shows about closed orbits, for the function with the given symbol, and how surely. */
export function describeDulac(check: DulacCheck, symbol: string): string {
  const finding = describeFinding(check, symbol);
  return check.proved || check.refuted ? finding : `${finding} ${EVIDENCE_ONLY}`;
}
