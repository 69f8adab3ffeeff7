import type { TargetedKeyboardEvent, TargetedPointerEvent, VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { useFrame, type Tone } from '../../figures/parts/plot/frame.ts';
import { ARROWS, pointUnder } from '../../figures/parts/plot/Handle.tsx';
import { Curves, Dot } from '../../figures/parts/plot/marks.tsx';
import { StagingContext, type Staging } from '../../figures/runtime/context.ts';
import { formatPoint } from '../../solver/numerics/format.ts';
import type { Point } from '../../solver/numerics/geometry.ts';

interface Settings {
  /** The title of the plot to draw on. */
  plot: string;
  from?: Point;
  tone?: Tone;
}

/** How far an arrow key moves the pen, as a share of the plot. */
const STRIDE = 0.04;
const KEYS =
  'Arrow keys draw, and with Shift they move the pen without drawing. Backspace takes a move back.';

/** A surface to draw on with a finger, a mouse or the keys. The lines outlast the plot, which a change of tab may remove. */
export function createSketch(
  { plot, from, tone = 'accent' }: Settings,
  onChange: (isDrawn: boolean) => void,
): { Sketch: Staging['Sketch']; clear: () => void } {
  let lines: Point[][] = [];
  let redraw: ((token: object) => void) | undefined;
  const isDrawn = (): boolean => lines.some((line) => line.length > 1);

  function setLines(next: Point[][]): void {
    lines = next.filter((line) => line.length);
    onChange(isDrawn());
    redraw?.({});
  }

  const begin = (point: Point): void => setLines([...lines, [point]]);
  const extend = (point: Point): void => setLines(lines.with(-1, [...lines.at(-1)!, point]));

  function Surface(): VNode {
    redraw = useState({})[1];
    const frame = useFrame();
    const { heldBack } = useContext(StagingContext);
    const pen = lines.at(-1)?.at(-1) ?? from ?? frame.snap([0, 0.5]);

    function point(event: TargetedPointerEvent<HTMLElement>): void {
      const surface = event.currentTarget;
      if (event.type === 'pointerdown' && event.button === 0 && event.isPrimary) {
        surface.setPointerCapture(event.pointerId);
        begin(pointUnder(event, surface, frame));
      } else if (event.isPrimary && surface.hasPointerCapture(event.pointerId))
        extend(pointUnder(event, surface, frame));
    }

    function press(event: TargetedKeyboardEvent<HTMLElement>): void {
      if (event.key === 'Backspace' && lines.length) setLines(lines.with(-1, lines.at(-1)!.slice(0, -1)));
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      const next = frame.snap(frame.toShare(pen).map((share, axis) => share + arrow[axis] * STRIDE) as Point);
      if (event.shiftKey) return begin(next);
      if (!lines.length) begin(pen);
      extend(next);
    }

    return (
      <div
        class="sketch"
        role="application"
        aria-label={`Your sketch. ${KEYS}`}
        tabIndex={0}
        inert={!heldBack}
        onPointerDown={point}
        onPointerMove={point}
        // A quick stroke would count as a fling, and the next tap would only stop it.
        onTouchMove={(event) => event.preventDefault()}
        onKeyDown={press}
      >
        <svg aria-hidden="true">
          <Curves lines={lines} tone={tone} />
          {heldBack && from && <Dot at={from} tone={tone} />}
          <g class="sketch-pen">
            <Dot at={pen} tone={tone} fill="hollow" />
          </g>
        </svg>
        {heldBack && !isDrawn() && (
          <p class="sketch-hint" aria-hidden="true">
            <span>Draw your guess here</span>
            <span>{KEYS}</span>
          </p>
        )}
        <span class="sr-only" aria-live="polite">
          The pen is at {formatPoint(pen)}.
        </span>
      </div>
    );
  }

  return { Sketch: ({ title }) => (title === plot ? <Surface /> : null), clear: () => setLines([]) };
}
