import type { VNode } from 'preact';
import type { OpenExercise, Variant } from '../../../assessment/exercise/exercise.ts';
import { boundsOf, evaluatePoint } from '../../../assessment/exercise/formulas.ts';
import { conditionsOf, type Limit } from '../../../assessment/open/conditions.ts';
import type { Bounds, Point, Range } from '../../../solver/numerics/geometry.ts';
import type { LegendEntry } from '../../../figures/parts/plot/Legend.tsx';
import { Curves, Dot, Region, type DotStyle } from '../../../figures/parts/plot/marks.tsx';
import { cornersOf } from './rectangle.ts';

/** What a question asks the student to aim at, and its entry in the key. */
interface Target {
  marks: VNode;
  entry: LegendEntry;
}

const RING: DotStyle = { tone: 'accent', fill: 'hollow' };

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

export function targetOf(variant: Variant<OpenExercise>, window: Bounds): Target | undefined {
  const { exercise, values } = variant;
  if (exercise.kind === 'region' && exercise.encloses)
    return {
      marks: <Dot at={evaluatePoint(exercise.encloses, values)} {...RING} size={8.5} />,
      entry: { text: 'to enclose', dot: RING },
    };
  if (exercise.kind === 'start' && exercise.within)
    return {
      marks: <Region rings={[cornersOf(boundsOf(exercise.within, values))]} tone="muted" />,
      entry: { text: 'allowed starts', region: 'muted' },
    };
  if (exercise.kind !== 'parameters') return undefined;
  const limits = conditionsOf({ ...variant, exercise }).flatMap(({ limit }) => limit ?? []);
  if (limits.length)
    return { marks: limitedArea(limits, window), entry: { text: 'target', region: 'accent' } };
}
