import { FATE_LABELS } from '../../../solver/display-names.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Basin } from '../../../solver/portrait/basins.ts';
import type { BasinChart } from './basins.job.ts';
import type { Tone } from '../../parts/plot/frame.ts';

export interface KeyEntry {
  /** Stands in the basin, so that colour is not its only sign. */
  numeral: string;
  tone: Tone;
  name: string;
  basin?: Basin;
  /** The attractor exists, though its basin may be too thin to find. */
  exists: boolean;
}

const TONES: Tone[] = ['good', 'bad', 'accent', 'prey', 'predator'];

/** The author's names come first, even without a basin, so that each keeps its numeral and colour as parameters move. */
export function keyOf(labels: string[], chart?: BasinChart): KeyEntry[] {
  const { attractors = [], basins = [], named = [] } = chart ?? {};
  return [
    ...labels.map((name, index) => ({
      name,
      exists: named[index] >= 0,
      basin: basins.find(({ fate }) => fate === named[index]),
    })),
    ...basins
      .filter(({ fate }) => !named.includes(fate as number))
      .map((basin) => ({
        basin,
        exists: true,
        name: FATE_LABELS[typeof basin.fate === 'number' ? attractors[basin.fate].kind : basin.fate],
      })),
  ].map((entry, index) => ({
    ...entry,
    // Numerals, since the lessons' letters name equilibria.
    numeral: ['I', 'II', 'III', 'IV', 'V', 'VI'][index] ?? String(index + 1),
    tone: entry.basin?.fate === 'undecided' ? 'muted' : TONES[index % TONES.length],
  }));
}

export function formatShare({ basin, exists }: KeyEntry): string {
  const share = basin?.share ?? 0;
  if (exists && share < 0.005) return 'under 0.5%';
  return share > 0.995 && share < 1 - 1e-9 ? 'over 99.5%' : `${formatNumber(100 * share, 2)}%`;
}
