import type { TargetedKeyboardEvent, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { span } from '../../../solver/numerics/geometry.ts';
import { useFrame } from '../plot/frame.ts';
import { ARROWS, pointUnder } from '../plot/Handle.tsx';
import type { Chart, ChartStyle, drawChart } from './draw-chart.ts';
import type { TimeCursor } from './time-cursor.tsx';
import type { Zoom } from './zoom.ts';

const KEY_ZOOMS: Record<string, number> = { '+': 2, '=': 2, '-': 0.5 };

interface Props extends Omit<ChartStyle, 'onSelect'> {
  draw: typeof drawChart;
  cursor: TimeCursor;
  /** What the cursor reads, for a screen reader. */
  spoken: string;
  zoom?: Zoom;
}

/** uPlot's chart over a plot's area, with the mouse, a finger and the keys to move its cursor. */
export function LiveChart({ draw, cursor, spoken, zoom, dotSize, faded, tones }: Props): VNode {
  const { series, discrete, reading, duration, playing, seek } = cursor;
  const { times } = series;
  const frame = useFrame();
  const host = useRef<HTMLDivElement>(null);
  const chart = useRef<Chart>();
  const latestZoom = useRef(zoom);
  latestZoom.current = zoom;

  // Later effects would cost each move of a slider a second frame.
  const style = [dotSize, faded, tones.length, Boolean(zoom)];
  useLayoutEffect(() => {
    const onSelect: ChartStyle['onSelect'] = zoom && ((stretch) => latestZoom.current?.to(stretch));
    chart.current = draw(host.current!, frame, { dotSize, faded, tones, onSelect });
    return chart.current.destroy;
  }, style);
  useLayoutEffect(() => chart.current!.show(series, frame), [series, frame, ...style]);
  useLayoutEffect(() => chart.current!.moveCursor(reading.time), [reading.time, ...style]);

  const nearestStep = (time: number): number =>
    times.reduce((best, each) => (Math.abs(each - time) < Math.abs(best - time) ? each : best));

  function follow(event: MouseEvent): void {
    const [time] = pointUnder(event, host.current!, frame);
    seek(discrete ? nearestStep(time) : time);
  }

  /** One stride is a step of a discrete series, and otherwise a hundredth of the time in view. */
  function timeAfter(strides: number): number {
    if (!discrete) return reading.time + (strides * span(frame.bounds.x)) / 100;
    return times[Math.max(0, times.indexOf(reading.time) + strides)] ?? duration;
  }

  function press(event: TargetedKeyboardEvent<HTMLElement>): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in ARROWS) {
      const [across, down] = ARROWS[key];
      seek(Math.min(duration, Math.max(0, timeAfter((across - down) * (event.shiftKey ? 10 : 1)))));
    } else if (key === 'Home' || key === 'End') seek(key === 'End' ? duration : 0);
    else if (zoom && key in KEY_ZOOMS) zoom.by(KEY_ZOOMS[key]);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={host}
      class="chart"
      role="slider"
      tabIndex={0}
      aria-label="Cursor"
      aria-valuemin={0}
      aria-valuemax={duration}
      aria-valuenow={reading.time}
      aria-valuetext={spoken}
      // A mouse that only passes over does not stop the playing.
      onPointerMove={(event) => (event.buttons || !playing) && follow(event)}
      onClick={follow}
      onDblClick={zoom?.reset}
      onKeyDown={press}
    />
  );
}
