// The solver's ids are promised to programs and never change. These are the words that readers see for them. Why a run
// or a branch stopped comes with its own sentence, as `message`.
import type { BifurcationKind } from './bifurcation/types.ts';
import type { DulacCheck } from './criteria/dulac.ts';
import type { Equilibrium } from './portrait/classify.ts';
import type { Attractor, Fate } from './portrait/fates.ts';
import type { Sector } from './portrait/sectors.ts';

export interface DisplayName {
  article: 'a' | 'an';
  noun: string;
}

const a = (noun: string): DisplayName => ({ article: 'a', noun });
const an = (noun: string): DisplayName => ({ article: 'an', noun });

export const withArticle = ({ article, noun }: DisplayName): string => `${article} ${noun}`;

const EQUILIBRIUM_NAMES: Record<Equilibrium['kind'] | NonNullable<Equilibrium['detail']>, DisplayName> = {
  saddle: a('saddle'),
  'stable node': a('stable node'),
  'unstable node': an('unstable node'),
  'stable focus': a('stable focus'),
  'unstable focus': an('unstable focus'),
  'non-hyperbolic': a('non-hyperbolic point'),
  'saddle-node': a('saddle-node'),
  cusp: a('cusp'),
  centre: a('centre'),
  'stable weak focus': a('stable weak focus'),
  'unstable weak focus': an('unstable weak focus'),
  // "Degenerate" would suggest the degenerate node, which is hyperbolic.
  degenerate: a('non-hyperbolic point'),
  'not smooth': a('non-smooth point'),
};

/** The most exact name that is known for an equilibrium, or for a fixed point of a map. */
export const equilibriumName = ({ kind, detail }: Pick<Equilibrium, 'kind' | 'detail'>): DisplayName =>
  EQUILIBRIUM_NAMES[detail ?? kind];

/** On a line there are no nodes and foci to tell apart. */
export const stabilityOnLine = (kind: Equilibrium['kind']): string =>
  kind === 'non-hyperbolic' ? kind : kind.startsWith('stable') ? 'stable' : 'unstable';

export const cycleName = (stable: boolean): DisplayName =>
  stable ? a('stable cycle') : an('unstable cycle');

/** `label` is the short form, for a plot or its legend. */
export const BIFURCATION_NAMES: Record<BifurcationKind, DisplayName & { label: string }> = {
  fold: { ...a('fold'), label: 'fold' },
  transcritical: { ...a('transcritical point'), label: 'transcritical' },
  pitchfork: { ...a('pitchfork point'), label: 'pitchfork' },
  hopf: { ...a('Hopf point'), label: 'Hopf' },
  'fold-of-cycles': { ...a('fold of cycles'), label: 'fold of cycles' },
  homoclinic: { ...a('homoclinic loop'), label: 'homoclinic' },
  heteroclinic: { ...a('heteroclinic loop'), label: 'heteroclinic' },
  'bogdanov-takens': { ...a('Bogdanov–Takens point'), label: 'Bogdanov–Takens' },
  bautin: { ...a('Bautin point'), label: 'Bautin' },
  flip: { ...a('flip point'), label: 'flip' },
  'neimark-sacker': { ...a('Neimark–Sacker point'), label: 'Neimark–Sacker' },
};

export const CRITICALITY_LABELS = { supercritical: 'supercritical', subcritical: 'subcritical' };

/** For the key of a map of basins. */
export const FATE_LABELS: Record<Attractor['kind'] | Exclude<Fate, number>, string> = {
  'stable node': EQUILIBRIUM_NAMES['stable node'].noun,
  'stable focus': EQUILIBRIUM_NAMES['stable focus'].noun,
  'saddle-node': EQUILIBRIUM_NAMES['saddle-node'].noun,
  'stable cycle': cycleName(true).noun,
  extinction: 'extinction',
  escapes: 'escapes',
  undecided: 'undecided',
};

export const SECTOR_NAMES: Record<Sector['kind'], DisplayName & { label: string }> = {
  hyperbolic: { ...a('hyperbolic sector'), label: 'hyperbolic' },
  attracting: { ...an('attracting parabolic sector'), label: 'parabolic' },
  repelling: { ...a('repelling parabolic sector'), label: 'parabolic' },
};

/** Each completes the sentence "The divergence …". */
export const DIVERGENCE_PHRASES: Record<DulacCheck['verdict'], string> = {
  negative: 'is negative',
  positive: 'is positive',
  'changes sign': 'changes sign',
  zero: 'is zero over a whole area',
  undefined: 'is not defined everywhere',
};
