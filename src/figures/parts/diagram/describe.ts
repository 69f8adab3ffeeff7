import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { formatList } from '../plot/format.ts';
import type { LegendEntry } from '../plot/Legend.tsx';
import type { LineStyle } from '../plot/marks.tsx';
import { symbolOf } from '../../runtime/notation.tsx';
import type { JobResult } from '../../runtime/use-job.ts';
import type { Drawing, Stroke, StrokeKind } from './drawing.ts';

const NAMES: Partial<Record<StrokeKind, string>> = {
  neutral: 'neutral equilibrium',
  hopf: 'Hopf',
  'fold-of-cycles': 'fold of cycles',
  'bogdanov-takens': 'Bogdanov–Takens',
  bautin: 'Bautin',
  'neimark-sacker': 'Neimark–Sacker',
};

const STYLES: Partial<Record<StrokeKind, LineStyle>> = {
  neutral: { pattern: 'dots' },
  cycle: { tone: 'accent', weight: 'bold' },
  hopf: { tone: 'accent', weight: 'bold' },
  transcritical: { tone: 'muted', weight: 'thin' },
  pitchfork: { tone: 'muted', weight: 'bold' },
  homoclinic: { tone: 'good', pattern: 'dots' },
  'fold-of-cycles': { tone: 'bad', pattern: 'chain' },
};

export const nameOf = (kind: StrokeKind): string => NAMES[kind] ?? kind;

export const styleOf = ({ kind, unstable }: Stroke): LineStyle => ({
  ...STYLES[kind],
  ...(unstable && { dashed: true, weight: 'normal' }),
});

export function nameStroke({ kind, unstable }: Pick<Stroke, 'kind' | 'unstable'>): string {
  if (kind === 'hopf') return `${unstable ? 'sub' : 'super'}critical Hopf`;
  return kind === 'cycle' || kind === 'equilibrium' ? `${unstable ? 'un' : ''}stable ${kind}` : nameOf(kind);
}

export function namePoint({ kind, lyapunov, criticality }: Drawing['points'][number]): string {
  if (criticality) return `${criticality} ${nameOf(kind)} point`;
  const name = lyapunov ? nameStroke({ kind, unstable: lyapunov > 0 }) : nameOf(kind);
  return kind.startsWith('fold') ? name : `${name} ${kind === 'homoclinic' ? 'loop' : 'point'}`;
}

export function legendOf(strokes: Stroke[] = []): LegendEntry[] {
  const styles = new Map(strokes.map((stroke) => [nameStroke(stroke), styleOf(stroke)]));
  return [...styles].map(([text, line]) => ({ text, line }));
}

/** "a = 2, d = 1", for one scanned parameter or two. */
export function describeValues(names: string[], at: Point): string {
  return names.map((name, index) => `${symbolOf(name)}\u00a0=\u00a0${formatNumber(at[index], 5)}`).join(', ');
}

/** The special points with their values, and why any branch stops short. */
export function describeDiagram(
  { value, error, pending, stale }: JobResult<Drawing>,
  names: string[],
): string {
  if (error) return error;
  if (!value || stale) return 'Following the branches…';
  const points = [...value.points]
    .sort((a, b) => a.at[0] - b.at[0])
    .map((point) => `a ${namePoint(point)} at ${describeValues(names, point.at)}`);
  const none = names.length > 1 ? 'no point of codimension two' : 'no bifurcation';
  return [
    `Found${pending ? ' so far' : ''}: ${formatList([...new Set(points)]) || none}.`,
    ...new Set(
      value.breaks.map(({ at, message }) => `A branch ends at ${describeValues(names, at)}. ${message}`),
    ),
  ].join(' ');
}
