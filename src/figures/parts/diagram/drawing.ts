import type { Bifurcation, BifurcationKind, BranchEnd } from '../../../solver/bifurcation/types.ts';
import type { Scan } from '../../../solver/model/types.ts';
import {
  distanceToSegment,
  toUnitSquare,
  type Bounds,
  type Point,
} from '../../../solver/numerics/geometry.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import type { ModelSource } from '../model/use-model.ts';

/** What a diagram's job is given. `set` leaves out the scanned parameters, so moving along them computes nothing. */
export interface DiagramSource extends ModelSource {
  scans: Scan[];
}

export type StrokeKind = BifurcationKind | 'equilibrium' | 'neutral' | 'cycle';

/** A stretch of a branch or a curve in one style. A Hopf curve is `unstable` where its cycle is. */
export interface Stroke {
  kind: StrokeKind;
  unstable: boolean;
  points: Point[];
  lyapunov?: (number | null)[];
}

/** A diagram in the coordinates of its plot, with no more points than drawing it needs. */
export interface Drawing {
  bounds: Bounds;
  strokes: Stroke[];
  points: (Pick<Bifurcation, 'kind' | 'lyapunov' | 'criticality'> & { at: Point })[];
  /** The places where a branch stops though the diagram goes on. */
  breaks: (BranchEnd & { at: Point })[];
  /** What the search left out. */
  notes?: string[];
  /** The areas that stable cycles sweep out. */
  bands?: Point[][];
  regions?: { name: string; at: Point }[];
}

const FLATNESS = 4e-4;

/** Drops the samples that a chord of at most `longest`, a share of the plot, can stand for. */
export function thin<Sample>(
  samples: Sample[],
  place: (sample: Sample) => Point,
  bounds: Bounds,
  longest = 2,
): Sample[] {
  const unit = samples.map((sample) => toUnitSquare(bounds, place(sample)));
  let kept = 0;
  return samples.filter((_, index) => {
    const [from, to] = [unit[kept], unit[index + 1]];
    const isSpare =
      index > 0 &&
      to &&
      distanceToSegment(from, to, to) < longest &&
      unit.slice(kept, index + 1).every((point) => distanceToSegment(point, from, to) < FLATNESS);
    if (!isSpare) kept = index;
    return !isSpare;
  });
}

/** Cuts samples into runs, which share their ends, so that a `test` gives one answer on all the steps of a run. */
export function runsOf<Sample>(
  samples: Sample[],
  test: (from: Sample, to: Sample) => boolean,
): [boolean, Sample[]][] {
  const runs: [boolean, Sample[]][] = [];
  samples.slice(1).forEach((to, index) => {
    const answer = test(samples[index], to);
    if (runs.at(-1)?.[0] !== answer) runs.push([answer, [samples[index]]]);
    runs.at(-1)![1].push(to);
  });
  return runs;
}

export function breaksOf<Sample>(
  { samples, ends }: { samples: Sample[]; ends: BranchEnd[] },
  place: (sample: Sample) => Point,
): Drawing['breaks'] {
  return ends.flatMap((end, last) =>
    samples.length && (end.reason === 'no-convergence' || end.reason === 'long-period')
      ? [{ ...end, at: place(samples.at(-last)!) }]
      : [],
  );
}

export const rounded = (point: Point): Point => point.map((part) => +part.toPrecision(6)) as Point;

/** Runs a solver's generator as the part of a job from `from` to `to`, drawing each coarse result. */
export function* drawEach<Result, Value>(
  steps: Generator<Stage<Result>, Result>,
  draw: (result: Result) => Value,
  [from, to] = [0, 1],
): Generator<Stage<Value>, Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    const { value, progress } = step.value;
    yield { value: value && draw(value), progress: from + progress * (to - from) };
  }
}
