import { formatNumber, formatPoint } from '../numerics/format.ts';
import type { DulacFinding, Witness } from './dulac.ts';
import type { TrappingCheck } from './trapping.ts';

/** A witness's place has no more digits than it needs, and with fewer it might miss a narrow strip. */
const ALL_DIGITS = 17;

export const describeWitness = ({ value, point }: Witness): string =>
  `${formatNumber(value)} at ${formatPoint(point, ALL_DIGITS)}`;

/** For a divergence that has one sign in the region called `where`, by proof or as far as a search could tell. */
export function describeOneSign({ verdict, proved, reason }: DulacFinding, where: string): string {
  return proved
    ? `Proved: the divergence is ${verdict}, apart from any zeros on points or curves. ${reason} By Dulac’s criterion no closed orbit lies wholly in ${where}.`
    : `The divergence is ${verdict} wherever a search looked, which suggests that no closed orbit lies wholly in ${where}.`;
}

/** For a region in which every hypothesis of the Poincaré–Bendixson theorem seems to hold: which are proved. */
export function describeCycleProof({ proved, proofs }: TrappingCheck): string {
  if (proved) return 'Each hypothesis is proved, by bounds that allow for all rounding.';
  const claims: [string, boolean][] = [
    ['the field is smooth', proofs.smooth],
    ['no orbit leaves', proofs.traps],
    ['the only equilibria are repelling ones inside', proofs.equilibria],
  ];
  const [sure, unsure] = [true, false].map((wanted) =>
    claims.flatMap(([claim, isProved]) => (isProved === wanted ? `that ${claim}` : [])).join(' and '),
  );
  return `${sure && `It is proved ${sure}. `}There is evidence, not proof, ${unsure}.`;
}

export const EVIDENCE_ONLY = 'A numerical check is evidence, not proof.';
