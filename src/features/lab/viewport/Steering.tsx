import type { TargetedPointerEvent, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { between, type Bounds, type Point } from '../../../solver/numerics/geometry.ts';
import { useFrame } from '../../../figures/parts/plot/frame.ts';
import { ARROWS, pointUnder } from '../../../figures/parts/plot/Handle.tsx';
import { CENTRE, moveWindow } from './window.ts';

/** A press that moves fewer pixels than this is a click. */
const SLIP = 5;
const KEY_ZOOMS: Record<string, number> = { '+': 1.25, '=': 1.25, '-': 0.8 };

interface Gesture {
  /** The window, the plot's box and the pointers when the last pointer came or went. */
  bounds: Bounds;
  box: DOMRect;
  from: Point[];
  moved: boolean;
}

const shareIn = (box: DOMRect, [x, y]: Point): Point => [
  (x - box.left) / box.width,
  (y - box.top) / box.height,
];
const middleOf = ([first, second = first]: Point[]): Point => between(first, second, 0.5);
const gapOf = ([first, second = first]: Point[]): number =>
  Math.hypot(first[0] - second[0], first[1] - second[1]);

interface Props {
  onPick?: (point: Point) => void;
  onBounds: (bounds: Bounds) => void;
}

/** Lies over a plot, and pans and zooms it. The plain wheel, and one finger moving up or down, scroll the page. */
export function Steering({ onPick, onBounds }: Props): VNode {
  const frame = useFrame();
  const { bounds } = frame;
  const pointers = useRef(new Map<number, Point>()).current;
  const gesture = useRef<Gesture>();

  function begin(area: Element, moved: boolean): void {
    gesture.current = { bounds, box: area.getBoundingClientRect(), from: [...pointers.values()], moved };
  }

  function release(event: TargetedPointerEvent<HTMLElement>): void {
    if (!pointers.delete(event.pointerId)) return;
    const { moved, bounds: before } = gesture.current!;
    if (event.type === 'pointerup' && !moved) onPick?.(pointUnder(event, event.currentTarget, frame));
    // The browser has taken the finger for scrolling, so it was not meant to pan.
    if (event.type === 'pointercancel' && moved) onBounds({ x: before.x, y: before.y });
    begin(event.currentTarget, true);
  }

  return (
    <div
      class="steering"
      role="application"
      tabIndex={0}
      aria-label="Window of the plane. Arrow keys pan it; plus and minus zoom."
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        pointers.set(event.pointerId, [event.clientX, event.clientY]);
        begin(event.currentTarget, pointers.size > 1);
      }}
      onPointerMove={(event) => {
        if (!pointers.has(event.pointerId)) return;
        pointers.set(event.pointerId, [event.clientX, event.clientY]);
        const held = gesture.current!;
        const now = [...pointers.values()];
        const [from, to] = [middleOf(held.from), middleOf(now)];
        held.moved ||= gapOf([from, to]) > SLIP * (event.pointerType === 'touch' ? 3 : 1);
        if (!held.moved) return;
        const zoom = now.length > 1 ? gapOf(now) / gapOf(held.from) : 1;
        onBounds(moveWindow(held.bounds, shareIn(held.box, from), shareIn(held.box, to), zoom));
      }}
      onPointerUp={release}
      onPointerCancel={release}
      onTouchMove={(event) => event.targetTouches.length > 1 && event.cancelable && event.preventDefault()}
      onWheel={(event) => {
        // A pinch on a touchpad arrives as the wheel with Ctrl.
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        const pixels = Math.max(-30, Math.min(30, event.deltaY * (event.deltaMode ? 16 : 1)));
        const at = shareIn(event.currentTarget.getBoundingClientRect(), [event.clientX, event.clientY]);
        onBounds(moveWindow(bounds, at, at, Math.exp(-pixels / 120)));
      }}
      onKeyDown={(event) => {
        const [arrow, zoom] = [ARROWS[event.key], KEY_ZOOMS[event.key]];
        if (!(arrow || zoom) || event.ctrlKey || event.metaKey || event.altKey) return;
        event.preventDefault();
        const from: Point = arrow ? [0.5 + arrow[0] / 10, 0.5 + arrow[1] / 10] : CENTRE;
        onBounds(moveWindow(bounds, from, CENTRE, zoom));
      }}
    />
  );
}
