import type { VNode } from 'preact';
import { formatPoint } from '../../solver/numerics/format.ts';
import { toUnitSquare, type Point } from '../../solver/numerics/geometry.ts';
import type { System } from '../../solver/model/types.ts';
import { nearest } from '../../figures/parts/diagram/nearby.ts';
import { useJob } from '../../figures/runtime/use-job.ts';
import { pointOf, type ModelSource, type Place } from '../../figures/parts/model/use-model.ts';
import type fixedPoints from '../../figures/parts/maps/fixed-points.job.ts';
import { CENTRE } from './viewport/window.ts';

interface Props {
  source: ModelSource;
  system: System;
  at?: Place;
  onChoose: (point: Point) => void;
}

/** Chooses what the Jury triangle tests: the fixed point nearest to `at`, or else to the middle of the window. */
export function FixedPointPicker({ source, system, at, onChoose }: Props): VNode {
  const { value, pending } = useJob<typeof fixedPoints>('fixed-points', source);
  const points = value?.points.map(({ point }) => point) ?? [];
  const aim = at ? toUnitSquare(source.bounds, pointOf(system, at)) : CENTRE;
  const chosen = nearest(
    points,
    (point) => Math.hypot(...toUnitSquare(source.bounds, point).map((share, axis) => share - aim[axis])),
    Infinity,
  );
  return (
    <label class="button-row lab-field" aria-busy={pending}>
      Fixed point
      <select
        value={chosen ? points.indexOf(chosen) : 0}
        disabled={!chosen}
        onChange={({ currentTarget }) => onChoose(points[+currentTarget.value])}
      >
        {points.map((point, index) => (
          <option value={index}>{formatPoint(point)}</option>
        ))}
      </select>
    </label>
  );
}
