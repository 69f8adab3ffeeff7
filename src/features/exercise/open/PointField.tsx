import type { VNode } from 'preact';
import { parsePoint } from '../../../solver/expression/values.ts';
import { formatPoint } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { TypedField } from '../../../figures/parts/controls/TypedField.tsx';

interface Props {
  label: string;
  at: Point;
  variables: readonly string[];
  onMove: (point: Point) => void;
}

/** The coordinates of a point that can also be dragged. */
export function PointField({ label, at, variables, onMove }: Props): VNode {
  return (
    <>
      <p class="open-advice">Drag a diamond in the plane, or type its place.</p>
      <div class="formula-rows">
        <span aria-hidden="true">{label}</span>
        <TypedField
          label={`${label}, as coordinates`}
          text={formatPoint(at, 6)}
          onEnter={(text) => onMove(parsePoint(text, variables))}
        />
      </div>
    </>
  );
}
