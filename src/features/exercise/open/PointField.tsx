import type { VNode } from 'preact';
import type { Variant } from '../../../assessment/exercise/exercise.ts';
import { readPoint } from '../../../assessment/exercise/read-answer.ts';
import { formatPoint } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { TypedField } from '../../../figures/parts/controls/TypedField.tsx';

interface Props {
  label: string;
  at: Point;
  variant: Variant;
  /** It may throw, to refuse the point. */
  onMove: (point: Point) => void;
}

/** The coordinates of a point that can also be dragged. */
export function PointField({ label, at, variant, onMove }: Props): VNode {
  return (
    <>
      <p class="open-advice">Drag a diamond in the plane, or type its place.</p>
      <div class="formula-rows">
        <span aria-hidden="true">{label}</span>
        <TypedField
          label={`${label}, as coordinates`}
          text={formatPoint(at, 6)}
          onEnter={(text) => onMove(readPoint(variant, text))}
        />
      </div>
    </>
  );
}
