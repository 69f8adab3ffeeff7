import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RegionExercise } from '../../../assessment/exercise/exercise.ts';
import { FEWEST_CORNERS } from '../../../solver/criteria/polygon.ts';
import { formatPoint } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { Panel, Panels } from '../../../figures/parts/layout/Layout.tsx';
import { useFrame } from '../../../figures/parts/plot/frame.ts';
import { Arrow, Curves, Label, Region, type Side } from '../../../figures/parts/plot/marks.tsx';
import { useCorners } from '../../../figures/parts/criteria/use-corners.tsx';
import type { FieldProps } from '../fields/field.ts';
import { openingAnswer } from './opening.ts';
import { PointField } from './PointField.tsx';
import { TaskPlane, useTaskView } from './TaskPlane.tsx';

/** A polygon in one colour, with its corners numbered as the replies number them. */
function Outline({ corners }: { corners: Point[] }): VNode {
  const { toShare } = useFrame();
  const sideOf = (corner: Point): Side => {
    const [across, down] = toShare(corner);
    return `${down < 0.1 ? 's' : 'n'}${across > 0.9 ? 'w' : 'e'}`;
  };
  return (
    <g data-part="region">
      <Region rings={[corners]} tone="muted" />
      <Curves lines={[[...corners, corners[0]]]} />
      {corners.map((at, index) => (
        <Label at={at} text={`${index + 1}`} side={sideOf(at)} />
      ))}
    </g>
  );
}

export function RegionTask({
  variant,
  answer,
  onChange,
  evidence,
  readOnly,
}: FieldProps<RegionExercise>): VNode {
  const view = useTaskView(variant);
  const { system, bounds } = view;
  const opening = useMemo(() => openingAnswer(variant) as Point[], [variant]);
  const drawn = answer && answer.length >= FEWEST_CORNERS ? answer : undefined;
  const corners = drawn ?? opening;
  // Only a leak that the student has been shown may draw a new corner to it.
  const edges = corners.map((_, edge) =>
    evidence?.kind === 'leak' && evidence.edge === edge ? [{ ...evidence, kind: 'outward' as const }] : [],
  );
  const { chosen, choose, handles, buttons } = useCorners({
    polygon: { places: corners, corners, bounds },
    flux: { simple: true, edges },
    equilibria: [],
    onChange: (places) => onChange(places as Point[]),
  });

  return (
    <Panels>
      <Panel>
        <TaskPlane variant={variant} view={view} evidence={evidence} handles={readOnly ? [] : handles}>
          {(drawn || !readOnly) && <Outline corners={corners} />}
          {evidence?.kind === 'leak' && (
            <Arrow at={evidence.point} direction={system.field(...evidence.point)} tone="bad" length={22} />
          )}
        </TaskPlane>
      </Panel>
      {readOnly ? (
        drawn && (
          <p class="open-answer">Corners: {drawn.map((corner) => formatPoint(corner, 6)).join(', ')}</p>
        )
      ) : (
        <>
          <PointField
            key={chosen}
            label={`Corner ${chosen + 1}`}
            at={corners[chosen]}
            variant={variant}
            onMove={(point) => onChange(corners.with(chosen, point))}
          />
          <div class="button-row">
            <button type="button" onClick={() => choose((chosen + 1) % corners.length)}>
              Next corner
            </button>
            {buttons}
          </div>
        </>
      )}
    </Panels>
  );
}
