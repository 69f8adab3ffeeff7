import type { ComponentChildren, VNode } from 'preact';
import { useContext, useMemo, useRef } from 'preact/hooks';
import type { Bounds, Point } from '../../../solver/numerics/geometry.ts';
import { Axes, type AxisLabel } from './Axes.tsx';
import { createFrame, FrameContext, ViewportContext } from './frame.ts';
import { Handle, pointUnder, type HandleProps } from './Handle.tsx';
import { StagingContext } from '../../runtime/context.ts';
import { plainText } from '../../runtime/notation.tsx';

export interface PlotProps {
  bounds: Bounds;
  /** Without labels the plot has no axes either. */
  axes?: [AxisLabel, AxisLabel];
  /** What kind of picture this is, for a screen reader: "Phase plane". */
  title: string;
  /** Width over height. */
  aspect?: number;
  /** An empty list with `onPick` says that a tap starts an orbit, and gives the keyboard a way to do so too. */
  handles?: HandleProps[];
  /** Called on a tap, and all along a drag with the mouse. A finger's drag scrolls the page. */
  onPick?: (point: Point) => void;
  /** HTML laid over the plot's area. */
  overlay?: ComponentChildren;
  children?: ComponentChildren;
}

/**
 * A plot measures nothing: marks are placed by shares of its size, and lines and letters keep their size in pixels.
 * So the picture made at build time is right at every width.
 */
export function Plot({
  bounds,
  axes,
  title,
  aspect = 1.25,
  handles,
  onPick,
  overlay,
  children,
}: PlotProps): VNode {
  const viewport = useContext(ViewportContext);
  const { Sketch } = useContext(StagingContext);
  const frame = useMemo(
    () => (viewport?.createFrame ?? createFrame)(bounds, aspect),
    [...bounds.x, ...bounds.y, aspect, bounds.log],
  );
  const drawnAxes = useMemo(() => axes && <Axes labels={axes} />, [JSON.stringify(axes)]);
  const shownHandles: HandleProps[] | undefined =
    onPick && handles?.length === 0
      ? [{ at: frame.snap([0.35, 0.35]), label: 'New start', onMove: onPick, unused: true }]
      : handles;
  const byMouse = useRef(false);
  const pick = (event: MouseEvent): void =>
    onPick?.(pointUnder(event, (event.currentTarget as Element).parentElement!, frame));
  return (
    <FrameContext.Provider value={frame}>
      <div
        class={axes ? 'plot' : 'plot bare'}
        style={{ '--aspect': String(aspect), '--margin': frame.margin && `${frame.margin}px` }}
      >
        <div class={onPick ? 'plot-area pickable' : 'plot-area'}>
          <svg
            role="img"
            aria-label={plainText(axes ? `${title}: ${axes[1].text} against ${axes[0].text}` : title)}
            onPointerDown={(event) => {
              byMouse.current = event.pointerType === 'mouse';
              if (!byMouse.current || event.button !== 0) return;
              event.currentTarget.setPointerCapture(event.pointerId);
              pick(event);
            }}
            onPointerMove={(event) => {
              if (byMouse.current && event.currentTarget.hasPointerCapture(event.pointerId)) pick(event);
            }}
            onClick={(event) => byMouse.current || pick(event)}
          >
            {drawnAxes}
            {children}
          </svg>
          {viewport && bounds.log && <viewport.Steering onPick={onPick} />}
          {overlay}
          {Sketch && <Sketch title={title} />}
          {shownHandles?.map((handle) => (
            <Handle {...handle} />
          ))}
        </div>
      </div>
    </FrameContext.Provider>
  );
}
