import type { VNode } from 'preact';
import type { StartExercise } from '../../../assessment/exercise/exercise.ts';
import { boundsOf } from '../../../assessment/exercise/formulas.ts';
import { outOfBounds } from '../../../assessment/open/start.ts';
import { formatPoint } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { Panel, Panels } from '../../../figures/parts/layout/Layout.tsx';
import { Dot } from '../../../figures/parts/plot/marks.tsx';
import type { FieldProps } from '../fields/field.ts';
import { openingAnswer } from './opening.ts';
import { PointField } from './PointField.tsx';
import { TaskPlane, useTaskView } from './TaskPlane.tsx';

export function StartTask({
  variant,
  answer,
  onChange,
  evidence,
  readOnly,
}: FieldProps<StartExercise>): VNode {
  const view = useTaskView(variant);
  const { within } = variant.exercise;
  const allowed = within ? boundsOf(within, variant.values) : view.bounds;
  const start = answer ?? (openingAnswer(variant) as Point);
  // A finger that slips over the edge of the allowed part should cost no attempt.
  const move = (point: Point): void =>
    onChange(
      [allowed.x, allowed.y].map(([low, high], axis) => Math.min(high, Math.max(low, point[axis]))) as Point,
    );
  function enter(point: Point): void {
    const refusal = outOfBounds(variant, point);
    if (refusal) throw new Error(refusal);
    onChange(point);
  }
  const controls = readOnly ? {} : { handles: [{ at: start, label: 'Start', onMove: move }], onPick: move };

  return (
    <Panels>
      <Panel>
        <TaskPlane variant={variant} view={view} evidence={evidence} {...controls}>
          {readOnly && answer && <Dot at={answer} tone="accent" />}
        </TaskPlane>
      </Panel>
      {readOnly ? (
        answer && <p class="open-answer">Start: {formatPoint(answer, 6)}</p>
      ) : (
        <PointField label="Start" at={start} variant={variant} onMove={enter} />
      )}
    </Panels>
  );
}
