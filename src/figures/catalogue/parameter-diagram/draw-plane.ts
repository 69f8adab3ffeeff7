import { nameRegions } from '../../../solver/bifurcation/regions.ts';
import type { BifurcationCurve, PlaneDiagram } from '../../../solver/bifurcation/types.ts';
import type { Bounds, Point } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { System, Scan } from '../../../solver/model/types.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import {
  breaksOf,
  drawEach,
  runsOf,
  thin,
  type DiagramSource,
  type Drawing,
} from '../../parts/diagram/drawing.ts';

type Sample = BifurcationCurve['samples'][number];

/** The pointer snaps to samples, so they stay this close, and keep every digit: only they lie exactly on a curve. */
const SPACING = 0.035;

const place = ({ values }: Sample): Point => values;

export function drawPlane({ curves, bifurcations }: PlaneDiagram, [across, up]: Scan[]): Drawing {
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
    breaks: curves.flatMap((curve) => breaksOf(curve, place)),
  };
}

export interface PlaneSource extends DiagramSource {
  regions: boolean;
}

type Follow = (
  system: System,
  scans: [Scan, Scan],
  bounds: Bounds,
) => Generator<Stage<PlaneDiagram>, PlaneDiagram>;

/** Draws the curves as `follow` finds them, and then names the regions between them. */
export function* surveyPlane(source: PlaneSource, follow: Follow): Generator<Stage<Drawing>, Drawing> {
  const system = loadSystem(source.model, source.set);
  const scans = source.scans as [Scan, Scan];
  const draw = (diagram: PlaneDiagram) => drawPlane(diagram, scans);
  const drawing = draw(yield* drawEach(follow(system, scans, source.bounds), draw, [0, 0.8]));
  if (!source.regions) return drawing;
  yield { value: drawing, progress: 0.8 };
  const naming = nameRegions(
    system,
    scans,
    drawing.strokes.map(({ points }) => points),
    source.bounds,
  );
  return { ...drawing, regions: yield* drawEach(naming, () => drawing, [0.8, 1]) };
}
