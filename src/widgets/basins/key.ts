import type { Basin } from '../../solver/portrait/basins.ts';
import type { Attractor, Fate } from '../../solver/portrait/fates.ts';
import type { BasinChart } from '../jobs/basins.ts';
import { formatNumber, formatPoint } from '../plot/format.ts';
import type { Tone } from '../plot/frame.ts';

export interface KeyEntry {
  /** Stands in the basin, so that colour is not its only sign. */
  letter: string;
  tone: Tone;
  name: string;
  basin?: Basin;
}

const TONES: Tone[] = ['good', 'bad', 'accent', 'prey', 'predator'];

/** The author's names come first, even without a basin, so that each keeps its letter and colour as parameters move. */
export function keyOf(labels: string[], chart?: BasinChart): KeyEntry[] {
  const { attractors = [], basins = [], named = [] } = chart ?? {};
  return [
    ...labels.map((name, index) => ({ name, basin: basins.find(({ fate }) => fate === named[index]) })),
    ...basins
      .filter(({ fate }) => !named.includes(fate as number))
      .map((basin) => ({
        basin,
        name: typeof basin.fate === 'number' ? attractors[basin.fate].kind : basin.fate,
      })),
  ].map((entry, index) => ({
    ...entry,
    letter: index < 26 ? String.fromCharCode(65 + index) : String(index + 1),
    tone: entry.name === 'undecided' ? 'muted' : TONES[index % TONES.length],
  }));
}

export function formatShare(share = 0): string {
  if (share > 0 && share < 0.005) return 'under 0.5%';
  return share > 0.995 ? '100%' : `${formatNumber(100 * share, 2)}%`;
}

export function describeFate(fate: Fate, attractors: Attractor[]): string {
  if (fate === 'escapes') return 'The orbit escapes.';
  if (fate === 'undecided') return 'The orbit’s fate is undecided.';
  const { kind, point } = attractors[fate];
  if (kind === 'extinction') return 'The orbit tends to the origin.';
  return `The orbit tends to the ${kind} ${kind === 'stable cycle' ? 'through' : 'at'} ${formatPoint(point)}.`;
}
