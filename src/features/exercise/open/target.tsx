import type { VNode } from 'preact';
import type { OpenExercise, Variant } from '../../../assessment/exercise/exercise.ts';
import { boundsOf, evaluatePoint } from '../../../assessment/exercise/formulas.ts';
import { conditionsOf, type Limit } from '../../../assessment/open/conditions.ts';
import type { Bounds, Point, Range } from '../../../solver/numerics/geometry.ts';
import type { Tone } from '../../../figures/parts/plot/frame.ts';
import type { LegendEntry } from '../../../figures/parts/plot/Legend.tsx';
import { Curves, Dot, Region, type DotStyle } from '../../../figures/parts/plot/marks.tsx';
import { cornersOf } from './rectangle.ts';

/** What a question asks the student to aim at, and its entry in the key. */
interface Target {
  marks: VNode;
  entry: LegendEntry;
}

function limitedArea(limits: Limit[], window: Bounds): VNode {
  const [x, y] = [window.x, window.y].map(([low, high], axis): Range => {
    const bounds = (isUpper: boolean): number[] =>
      limits.filter((limit) => limit.axis === axis && limit.isUpper === isUpper).map(({ bound }) => bound);
    return [Math.max(low, ...bounds(false)), Math.min(high, ...bounds(true))];
  });
  const edges = limits.map(({ axis, bound }) =>
    (axis ? x : y).map((end): Point => (axis ? [end, bound] : [bound, end])),
  );
  return (
    <>
      <Region rings={[cornersOf({ x, y })]} tone="accent" />
      <Curves lines={edges} tone="accent" weight="thin" dashed />
    </>
  );
}

function ringTarget(at: Point, tone: Tone, text: string): Target {
  const dot: DotStyle = { tone, fill: 'hollow' };
  return { marks: <Dot at={at} {...dot} size={8.5} />, entry: { text, dot } };
}

export function targetsOf(variant: Variant<OpenExercise>, window: Bounds): Target[] {
  const { exercise, values } = variant;
  if (exercise.kind === 'region') {
    const { encloses, excludes } = exercise;
    return [
      ...(encloses ? [ringTarget(evaluatePoint(encloses, values), 'accent', 'to enclose')] : []),
      ...(excludes ? [ringTarget(evaluatePoint(excludes, values), 'bad', 'to leave out')] : []),
    ];
  }
  if (exercise.kind === 'start' && exercise.within) {
    const marks = <Region rings={[cornersOf(boundsOf(exercise.within, values))]} tone="muted" />;
    return [{ marks, entry: { text: 'allowed starts', region: 'muted' } }];
  }
  if (exercise.kind !== 'parameters') return [];
  const limits = conditionsOf({ ...variant, exercise }).flatMap(({ limit }) => limit ?? []);
  return limits.length
    ? [{ marks: limitedArea(limits, window), entry: { text: 'target', region: 'accent' } }]
    : [];
}
