import type { BifurcationCurve, PlaneDiagram } from '../../../solver/bifurcation/types.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import type { Scan } from '../../../solver/model/types.ts';
import { breaksOf, runsOf, thin, type Drawing } from '../../parts/diagram/drawing.ts';

type Sample = BifurcationCurve['samples'][number];

/** The pointer snaps to samples, so they stay this close, and keep every digit: only they lie exactly on a curve. */
const SPACING = 0.035;

const place = ({ values }: Sample): Point => values;

export function drawPlane({ curves, bifurcations, notes }: PlaneDiagram, [across, up]: Scan[]): Drawing {
  const bounds = { x: across.range, y: up.range };
  return {
    bounds,
    strokes: curves.flatMap(({ kind, samples }) =>
      runsOf(samples, (from, to) => kind === 'hopf' && (from.lyapunov ?? 0) + (to.lyapunov ?? 0) > 0).map(
        ([unstable, run]) => {
          const kept = thin(run, place, bounds, SPACING);
          const lyapunov = kept.map((sample) => (sample.lyapunov ? +sample.lyapunov.toPrecision(4) : null));
          return { kind, unstable, points: kept.map(place), ...(kind === 'hopf' && { lyapunov }) };
        },
      ),
    ),
    points: bifurcations.map(({ kind, parameters }) => ({
      kind,
      at: [parameters[across.name], parameters[up.name]],
    })),
    notes,
    breaks: curves.flatMap((curve) => breaksOf(curve, place)),
  };
}
