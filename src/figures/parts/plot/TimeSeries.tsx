import type { VNode } from 'preact';
import { useContext, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type uPlot from 'uplot';
import { span, type Bounds } from '../../../solver/numerics/geometry.ts';
import type { Orbit } from '../../../solver/integrate/trace.ts';
import { FigureContext } from '../../runtime/context.ts';
import { useRested } from '../../runtime/use-rested.ts';
import type { AxisLabel } from './Axes.tsx';
import { Curves } from './marks.tsx';
import { Plot, type PlotProps } from './Plot.tsx';
import { cutAtJumps, graphOf, TONES } from './series.ts';

interface Props extends Pick<PlotProps, 'aspect' | 'children'> {
  orbit: Orbit;
  /** Time across, and both variables up. */
  bounds: Bounds;
  label?: AxisLabel;
  /** Hears the time that the reader points at. */
  onSeek?: (time: number) => void;
}

/** uPlot's own lines would join the two sides of a jump, since its gaps need a width. */
function brokenLine(chart: uPlot, series: number): uPlot.Series.Paths {
  const stroke = new Path2D();
  const times = chart.data[0] as number[];
  times.forEach((time, step) =>
    stroke[time === times[step - 1] ? 'moveTo' : 'lineTo'](
      chart.valToPos(time, 'x', true),
      chart.valToPos(chart.data[series][step]!, 'y', true),
    ),
  );
  return { stroke };
}

/** uPlot draws on a canvas, so it needs to be told of a new size and a new theme. Returns the chart and its undoing. */
function mountChart(
  Chart: typeof uPlot,
  host: HTMLElement,
  bounds: { current: Bounds },
): [uPlot, () => void] {
  // Asking at each redraw would make the browser lay the page out twice.
  const readColours = (): string[] =>
    TONES.map((tone) => getComputedStyle(host.parentElement!.querySelector(`.line.${tone}`)!).color);
  let colours = readColours();
  const size = (): { width: number; height: number } => ({
    width: host.clientWidth,
    height: host.clientHeight,
  });
  const chart = new Chart(
    {
      ...size(),
      pxAlign: false,
      padding: [0, 0, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      axes: [{ show: false }, { show: false }],
      scales: { x: { time: false, range: () => bounds.current.x }, y: { range: () => bounds.current.y } },
      series: [
        {},
        ...TONES.map((_, index) => ({
          stroke: () => colours[index],
          width: 1.75,
          paths: brokenLine,
          points: { show: false },
        })),
      ],
    },
    [[], [], []],
    host,
  );
  const resizing = new ResizeObserver(() => chart.setSize(size()));
  resizing.observe(host);
  const redraw = (): void => {
    colours = readColours();
    chart.redraw();
  };
  addEventListener('themechange', redraw);
  return [
    chart,
    () => {
      removeEventListener('themechange', redraw);
      resizing.disconnect();
      chart.destroy();
    },
  ];
}

/** Both variables against time. The lines are SVG in the built picture and in print, and uPlot's on a live page. */
export function TimeSeries({
  orbit,
  bounds,
  label = { text: 'density' },
  aspect = 2,
  onSeek,
  children,
}: Props): VNode {
  const { active } = useContext(FigureContext);
  const host = useRef<HTMLDivElement>(null);
  const latestBounds = useRef(bounds);
  latestBounds.current = bounds;
  const [chart, setChart] = useState<uPlot>();
  const rested = useRested(orbit);
  const still = chart ? rested : orbit;
  const lines = useMemo(() => TONES.map((_, axis) => cutAtJumps(still.times, graphOf(still, axis))), [still]);

  useEffect(() => {
    if (!active) return;
    let unmount: (() => void) | undefined;
    let wanted = true;
    void import('uplot').then(({ default: Chart }) => {
      if (!wanted) return;
      const [mounted, destroy] = mountChart(Chart, host.current!, latestBounds);
      unmount = destroy;
      setChart(mounted);
    });
    return () => {
      wanted = false;
      unmount?.();
      setChart(undefined);
    };
  }, [active]);

  // A later effect would cost each move of a slider a second frame.
  useLayoutEffect(() => {
    chart?.setData([orbit.times, ...TONES.map((_, index) => orbit.points.map((point) => point[index]))]);
  }, [chart, orbit, ...bounds.x, ...bounds.y]);

  const overlay = (
    <div
      ref={host}
      class="chart"
      onPointerMove={({ currentTarget, clientX }) => {
        const { left, width } = currentTarget.getBoundingClientRect();
        onSeek?.(bounds.x[0] + span(bounds.x) * Math.min(1, Math.max(0, (clientX - left) / width)));
      }}
    />
  );
  return (
    <Plot
      title="Time series"
      bounds={bounds}
      axes={[{ text: 'time $t$' }, label]}
      aspect={aspect}
      overlay={overlay}
    >
      <g class={chart ? 'print-only' : undefined}>
        {TONES.map((tone, index) => (
          <Curves lines={lines[index]} tone={tone} />
        ))}
      </g>
      {children}
    </Plot>
  );
}
