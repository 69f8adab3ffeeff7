import type { VNode } from 'preact';
import { formatPoint } from '../../../solver/numerics/format.ts';
import { contains, type Point } from '../../../solver/numerics/geometry.ts';
import { percent, useFrame, type Frame, type Tone } from './frame.ts';

export interface HandleProps {
  at: Point;
  /** What the point is, for a screen reader: "Start", "Corner 2". */
  label: string;
  onMove: (point: Point, byKey?: boolean) => void;
  /** Called when it is pressed or takes the focus. */
  onChoose?: () => void;
  /** Called on the Delete key. */
  onRemove?: () => void;
  tone?: Tone;
  /** It marks nothing yet, and shows only to the keyboard. */
  unused?: boolean;
  /** A finger that comes near an axis lands on it. */
  clingsToAxes?: boolean;
}

export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The point of a plot under the pointer, kept inside the plot. */
export function pointUnder(event: MouseEvent, area: Element, frame: Frame): Point {
  const { left, top, width, height } = area.getBoundingClientRect();
  return frame.snap([(event.clientX - left) / width, (event.clientY - top) / height]);
}

/** In pixels: a fingertip hides about this much on each side of where it touches. */
const FINGER_REACH = 12;

function ontoNearAxes(point: Point, area: Element, frame: Frame): Point {
  const { width, height } = area.getBoundingClientRect();
  const [place, origin] = [frame.toShare(point), frame.toShare([0, 0])];
  const isNear = (axis: number): boolean =>
    Math.abs(place[axis] - origin[axis]) * (axis ? height : width) <= FINGER_REACH;
  return point.map((value, axis) => (isNear(axis) ? 0 : value)) as Point;
}

/** A point to drag, or to move with the arrow keys. Only here does a finger not scroll the page. */
export function Handle({
  at,
  label,
  onMove,
  onChoose,
  onRemove,
  tone = 'ink',
  unused,
  clingsToAxes,
}: HandleProps): VNode {
  const frame = useFrame();
  // A point beyond the window waits at its edge, where it can still be reached.
  const [across, down] = frame.toShare(at).map((share) => Math.min(1, Math.max(0, share)));
  return (
    <button
      type="button"
      class={`handle ${tone}${contains(frame.bounds, at) ? '' : ' beyond'}${unused ? ' unused' : ''}`}
      style={{ left: percent(across), top: percent(down) }}
      aria-label={`${label} at ${formatPoint(at)}. Arrow keys move it.`}
      onFocus={onChoose}
      onPointerDown={(event) => {
        // A drag made before the scripts arrived is repeated by a script, and has no pointer to capture.
        if (event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
        onChoose?.();
      }}
      onPointerMove={(event) => {
        const handle = event.currentTarget;
        if (event.isTrusted && !handle.hasPointerCapture(event.pointerId)) return;
        const area = handle.parentElement!;
        const point = pointUnder(event, area, frame);
        onMove(clingsToAxes && event.pointerType === 'touch' ? ontoNearAxes(point, area, frame) : point);
      }}
      onKeyDown={(event) => {
        if (onRemove && (event.key === 'Delete' || event.key === 'Backspace')) {
          // The focus would be lost with the last handle, so it steps back.
          const previous = event.currentTarget.previousElementSibling;
          onRemove();
          if (previous instanceof HTMLButtonElement) previous.focus();
        }
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        const stride = event.shiftKey ? 0.1 : 0.01;
        const moved = frame.snap([across + arrow[0] * stride, down + arrow[1] * stride]);
        onMove(arrow[0] ? [moved[0], at[1]] : [at[0], moved[1]], true);
      }}
    />
  );
}
