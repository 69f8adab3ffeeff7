import uPlot from 'uplot';
import type { Range } from '../../../solver/numerics/geometry.ts';
import type { Frame, Tone } from '../plot/frame.ts';
import { cutAtJumps, TONES, type Series } from '../plot/series.ts';

/** In pixels, how far the canvas reaches beyond the plot's area, so that a dot on its edge shows whole. */
const MARGIN = 4;
/** A press that moves fewer pixels than this selects nothing. */
const SHORTEST_DRAG = 8;
/** These repeat plot.css, so that nothing moves when the chart takes over from the SVG. */
const [LINE_WIDTH, FADED] = [1.6, 0.2];

export interface ChartStyle {
  /** The radius of the dots that stand for the line, in a discrete series. */
  dotSize?: number;
  faded: boolean;
  /** One for each variable. */
  tones: readonly Tone[];
  /** Hears the stretch of time that the mouse is dragged across. */
  onSelect?: (stretch: Range) => void;
}

export interface Chart {
  show(series: Series, frame: Frame): void;
  moveCursor(time: number): void;
  destroy(): void;
}

const straightLines = uPlot.paths.linear!();

/** One line for each piece between jumps. uPlot's own gaps need a width, and a jump takes no time. */
const linesBetweenJumps: uPlot.Series.PathBuilder = (chart, series, first, last) => {
  const times = chart.data[0] as number[];
  const stroke = new Path2D();
  for (const steps of cutAtJumps(times, [...times.keys()])) {
    const [from, to] = [Math.max(first, steps[0]), Math.min(last, steps.at(-1)!)];
    if (from < to) stroke.addPath(straightLines(chart, series, from, to)!.stroke as Path2D);
  }
  return { stroke };
};

/** A canvas knows no style sheet, so the theme's colours are read from an element that takes each in turn. */
function readColours(host: HTMLElement): Record<string, string> {
  const colours = TONES.map((name) => {
    host.style.color = `var(--${name})`;
    return [name, getComputedStyle(host).color];
  });
  host.style.color = '';
  return Object.fromEntries(colours);
}

/**
 * Mounts uPlot so that its plotting area covers `host` exactly.
 * The plot's SVG keeps the axes: a canvas would letter them again at each move.
 */
export function drawChart(
  host: HTMLElement,
  frame: Frame,
  { dotSize, faded, tones, onSelect }: ChartStyle,
): Chart {
  let colours = readColours(host);
  let cursorTime = 0;

  function size(): { width: number; height: number } {
    const { width, height } = host.getBoundingClientRect();
    return { width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  }

  function seriesOf(tone: string): uPlot.Series {
    const colour = (): string => colours[tone];
    const alpha = faded ? FADED : 1;
    return dotSize
      ? { alpha, paths: () => null, points: { show: true, size: 2 * dotSize + 1, width: 0, fill: colour } }
      : { alpha, paths: linesBetweenJumps, stroke: colour, width: LINE_WIDTH, points: { show: false } };
  }

  function placeCursor(chart: uPlot): void {
    // A negative place hides the line, which at the start would only cover the axis.
    chart.setCursor({ left: cursorTime ? Math.max(0, chart.valToPos(cursorTime, 'x')) : -1, top: 1 });
  }

  function select(chart: uPlot): void {
    const { left, width } = chart.select;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    onSelect?.([chart.posToVal(left, 'x'), chart.posToVal(left + width, 'x')]);
  }

  // The figure's clock places the cursor, for every kind of pointer. uPlot follows the mouse only while it selects.
  const whileSelecting: uPlot.Cursor.MouseListenerFactory = (_chart, _target, handle) => (event) =>
    onSelect && event.buttons ? handle(event) : null;

  const chart = new uPlot(
    {
      ...size(),
      pxAlign: false,
      padding: [MARGIN, MARGIN, MARGIN, MARGIN],
      legend: { show: false },
      scales: { x: { time: false, range: () => frame.bounds.x }, y: { range: () => frame.bounds.y } },
      axes: [{ show: false }, { show: false }],
      series: [{}, ...tones.map(seriesOf)],
      cursor: {
        y: false,
        // uPlot's own points keep to the orbit's steps, which can lie far from the cursor.
        points: { show: false },
        drag: { x: Boolean(onSelect), y: false, dist: SHORTEST_DRAG, setScale: false },
        bind: { mousemove: whileSelecting, mouseleave: whileSelecting, dblclick: () => null },
      },
      hooks: { draw: [placeCursor], setSelect: [select] },
    },
    [[], [], []],
    host,
  );
  chart.root.style.margin = `${-MARGIN}px`;

  const resizing = new ResizeObserver(() => chart.setSize(size()));
  resizing.observe(host);
  const mounted = new AbortController();
  function restyle(): void {
    colours = readColours(host);
    chart.redraw(false);
  }
  addEventListener('themechange', restyle, { signal: mounted.signal });

  return {
    show({ times, points }, next) {
      frame = next;
      chart.setData([times, ...tones.map((_, axis) => points.map((point) => point[axis]))]);
    },
    moveCursor(time) {
      cursorTime = time;
      placeCursor(chart);
    },
    destroy() {
      mounted.abort();
      resizing.disconnect();
      chart.destroy();
    },
  };
}
