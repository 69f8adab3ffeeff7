import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Point } from '../../solver/geometry.ts';
import type { JobResult } from '../figure/use-job.ts';
import { pointOf } from '../figure/use-model.ts';
import { systemOnPlane } from '../parameter-plane/plane-system.ts';
import { Annotations, type Annotation } from '../plot/Annotations.tsx';
import { useFrame, type Frame } from '../plot/frame.ts';
import { Curves, Dot, Label, Part, Pin, Region } from '../plot/marks.tsx';
import { nameOf, styleOf } from './describe.ts';
import type { DiagramSource, Drawing } from './drawing.ts';
import { gapBetween } from './nearby.ts';
import { placeLabels, rowShift, SIDES, type Caption, type PlacedLabel } from './place-labels.ts';

interface Props {
  job: JobResult<Drawing>;
  source: DiagramSource;
  /** The names of the two axes, as the author's marks know them. */
  names: string[];
  marks?: Annotation[];
  /** More places to mark and name. Keep the list's identity, or the labels are placed again. */
  notes?: Caption[];
  /** More lines for the labels to keep clear of. Keep this list's identity too. */
  avoid?: Point[][];
  /** Where the reader's handle stands. Labels keep clear of its place when they are set, and then hold still. */
  handle: Point;
}

/** A plot measures nothing, so its names are placed for two widths, and the style sheet shows one set. */
const WIDTHS = { narrow: 276, roomy: 400 };

function Name({ from, area, rows, ...label }: PlacedLabel): VNode {
  return (
    <>
      {from && (
        <>
          <Curves lines={[[from, label.at]]} tone="muted" weight="thin" />
          <Pin at={label.at}>
            <path class="line muted thin" d={`M0 0l${SIDES[label.side].map((way) => 5 * way).join(' ')}`} />
          </Pin>
          {area && <Dot at={from} tone="muted" size={1} />}
        </>
      )}
      {rows.map((row, index) => (
        <g transform={`translate(0 ${rowShift(index, rows.length, label.side)})`}>
          <Label {...label} text={row} />
        </g>
      ))}
    </>
  );
}

function outlineOf(handle: Point, { toShare, fromShare }: Frame): Point[] {
  const [across, down] = toShare(handle);
  return [0, 1, 2, 3, 4].map((corner) =>
    fromShare([
      across + 0.03 * Math.cos((corner * Math.PI) / 2),
      down + 0.04 * Math.sin((corner * Math.PI) / 2),
    ]),
  );
}

/** A computed diagram with its names, and the author's marks, for the inside of a plot. */
export function Diagram({ job: { value, stale }, source, names, marks, notes, avoid, handle }: Props): VNode {
  const frame = useFrame();
  const system = useMemo(() => systemOnPlane(names, source.set!), [source, ...names]);
  const drawing = useMemo(() => {
    if (!value) return null;
    const { strokes, points, breaks, bands = [], regions = [] } = value;
    const fixed = (marks ?? []).flatMap(({ at, label = '', side = 'ne' }) =>
      at ? { at: pointOf(system, at), text: label, side } : [],
    );
    // A note beside one of the author's marks would be read as the mark's own.
    const apart = (notes ?? []).filter((note) =>
      fixed.every(({ at }) => gapBetween(value, note.at, at) > 0.15),
    );
    const place = (width: number): PlacedLabel[] =>
      placeLabels(
        [
          ...points.map(({ at, kind }) => ({ at, text: nameOf(kind) })),
          ...regions.map(({ at, name }): Caption => ({ at, text: name, tone: 'muted', area: true })),
          ...breaks.map(({ at, reason }): Caption => ({
            at,
            text: reason === 'long-period' ? 'long period' : 'ends here',
            tone: 'bad',
          })),
          ...apart,
        ],
        [...strokes.map((stroke) => stroke.points), ...(avoid ?? []), outlineOf(handle, frame)],
        fixed,
        frame,
        width,
      );
    return (
      <>
        <Part name="cycle">
          {bands.map((band) => (
            <Region rings={[band]} />
          ))}
        </Part>
        {strokes.map((stroke) => (
          <Part name={stroke.kind}>
            <Curves lines={[stroke.points]} {...styleOf(stroke)} />
          </Part>
        ))}
        {breaks.map(({ at }) => (
          <Pin at={at}>
            <path class="line bad" d="M-4-4l8 8m0-8l-8 8" />
          </Pin>
        ))}
        {apart.map(({ at, tone }) => (
          <Dot at={at} tone={tone} size={2} />
        ))}
        {points.map(({ at, kind }) => (
          <Part name={kind}>
            <Pin at={at}>
              <path class="dot ink" d="M-3-3h6v6h-6z" />
            </Pin>
          </Part>
        ))}
        {Object.entries(WIDTHS).map(([size, width]) => (
          <g class={`placed ${size}`}>
            {place(width).map((label) => (
              <Name {...label} />
            ))}
          </g>
        ))}
      </>
    );
  }, [value, marks, notes, avoid, system, frame]);
  return (
    <>
      <g class={stale ? 'diagram stale' : 'diagram'}>{drawing}</g>
      <Annotations marks={marks} system={system} />
    </>
  );
}
