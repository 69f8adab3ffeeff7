import type { VNode } from 'preact';
import { useContext, useEffect, useMemo, useState } from 'preact/hooks';
import { nextTask } from '../../../shared/next-task.ts';
import { usePrinting } from '../../../shared/browser/use-printing.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Range } from '../../../solver/numerics/geometry.ts';
import { FigureContext, StagingContext } from '../../runtime/context.ts';
import { Notation, plainText, symbolOf } from '../../runtime/notation.tsx';
import { Dots } from '../plot/Dots.tsx';
import { ViewportContext } from '../plot/frame.ts';
import { Curves, Dot, Part } from '../plot/marks.tsx';
import { Plot, type PlotProps } from '../plot/Plot.tsx';
import { cutAtJumps, graphOf, TONES, type Series } from '../plot/series.ts';
import type { ChartStyle, drawChart } from './draw-chart.ts';
import { LiveChart } from './LiveChart.tsx';
import type { TimeCursor } from './time-cursor.tsx';
import { useZoom, type Zoom } from './zoom.ts';

const CLOCKS = {
  time: { title: 'Time series', symbol: '$t$', digits: 4 },
  step: { title: 'Iterates', symbol: '$n$', digits: 8 },
};

/** With more steps than this, dots are drawn smaller. */
const FEW_STEPS = 60;

interface Props extends Pick<PlotProps, 'aspect' | 'children'> {
  cursor: TimeCursor;
  /** The model's names for its variables, one or two. */
  variables: readonly string[];
  /** The range of the upright axis, and what it measures. */
  height: Range;
  quantity?: string;
  clock?: keyof typeof CLOCKS;
}

function SvgSeries({
  series,
  dotSize,
  tones,
}: { series: Series } & Pick<ChartStyle, 'dotSize' | 'tones'>): VNode {
  const marks = useMemo(
    () =>
      tones.map((tone, axis) => {
        const graph = graphOf(series, axis);
        if (dotSize) return <Dots points={graph} tone={tone} size={dotSize} />;
        return <Curves lines={cutAtJumps(series.times, graph)} tone={tone} />;
      }),
    [series, dotSize, tones.length],
  );
  return <Part name="orbits">{marks}</Part>;
}

function ZoomButtons({ zoom }: { zoom: Zoom }): VNode {
  const { canZoomIn, canZoomOut, by, reset } = zoom;
  return (
    <div class="button-row series-zoom" role="group" aria-label="Time axis">
      <button type="button" aria-label="Zoom in on time" aria-disabled={!canZoomIn} onClick={() => by(2)}>
        Zoom in
      </button>
      <button type="button" aria-label="Zoom out of time" aria-disabled={!canZoomOut} onClick={() => by(0.5)}>
        Zoom out
      </button>
      <button type="button" aria-disabled={!canZoomOut} onClick={reset}>
        Whole run
      </button>
    </div>
  );
}

/** uPlot is fetched when a series first comes near the screen, since many figures never show one. */
function useChartDrawer(wanted: boolean): typeof drawChart | undefined {
  const [loaded, setLoaded] = useState<{ drawChart: typeof drawChart }>();
  useEffect(() => {
    // Starting uPlot and drawing with it would otherwise be one long task.
    if (wanted) void import('./draw-chart.ts').then((loaded) => nextTask().then(() => setLoaded(loaded)));
  }, [wanted]);
  return wanted ? loaded?.drawChart : undefined;
}

/**
 * Both variables against time, with a cursor that reads them out. On a live page uPlot draws the series and
 * the cursor; in the built picture and on paper they are SVG. The children are marks in the same coordinates.
 */
export function TimeSeries(props: Props): VNode {
  const { cursor, variables, height, quantity = 'density', clock = 'time', aspect = 2, children } = props;
  const { series, reading } = cursor;
  const { title, symbol, digits } = CLOCKS[clock];
  const { active, light } = useContext(FigureContext);
  const { enlarged } = useContext(StagingContext);
  const draw = useChartDrawer(active && !enlarged);
  const isSvg = usePrinting() || !draw;
  const zoom = useZoom(cursor.duration, reading.time);
  const zoomable = Boolean(useContext(ViewportContext));
  const dotSize = cursor.discrete ? (series.times.length > FEW_STEPS ? 1 : 2) : undefined;
  const tones = TONES.slice(0, variables.length);
  const readout = [
    `${symbol} = ${formatNumber(reading.time, digits)}`,
    ...variables.map((name, axis) => `${symbolOf(name)} = ${formatNumber(reading.point[axis])}`),
  ];

  const overlay = draw && (
    <>
      <p class="series-readout" aria-hidden="true">
        {readout.map((text, index) => (
          <span class={TONES[index - 1]}>
            <Notation text={text} />
          </span>
        ))}
      </p>
      <LiveChart
        draw={draw}
        cursor={cursor}
        spoken={plainText(readout.join(', '))}
        zoom={zoomable ? zoom : undefined}
        dotSize={dotSize}
        tones={tones}
        faded={light.length > 0 && !light.includes('orbits')}
      />
    </>
  );
  return (
    <>
      <Plot
        title={title}
        bounds={{ x: zoom.shown, y: height }}
        axes={[{ text: `${clock} ${symbol}` }, { text: quantity }]}
        aspect={aspect}
        overlay={overlay}
      >
        {children}
        {isSvg && <SvgSeries series={series} dotSize={dotSize} tones={tones} />}
        {cursor.time > 0 &&
          tones.map((tone, axis) => <Dot at={[reading.time, reading.point[axis]]} tone={tone} size={3.5} />)}
      </Plot>
      {zoomable && <ZoomButtons zoom={zoom} />}
    </>
  );
}
