import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { BIFURCATION_NAMES } from '../../../solver/display-names.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import type { JobResult } from '../../runtime/use-job.ts';
import { pointOf } from '../model/use-model.ts';
import { systemOnPlane } from '../model/plane-system.ts';
import { Annotations, type Annotation } from '../model/Annotations.tsx';
import { Curves, Dot, Part, Pin, Region } from '../plot/marks.tsx';
import { styleOf } from './describe.ts';
import type { DiagramSource, Drawing } from './drawing.ts';
import { Names } from './Names.tsx';
import { gapBetween } from './nearby.ts';
import type { Caption, Scene } from './place-labels.ts';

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
  /** Where the reader's handle stands. A label gives way to it. */
  handle: Point;
}

function Shapes({ strokes, points, breaks, bands = [] }: Drawing): VNode {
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
      {points.map(({ at, kind }) => (
        <Part name={kind}>
          <Pin at={at}>
            <path class="dot ink" d="M-3-3h6v6h-6z" />
          </Pin>
        </Part>
      ))}
    </>
  );
}

function captionsOf({ points, regions = [], breaks }: Drawing): Caption[] {
  return [
    ...points.map(({ at, kind }) => ({ at, text: BIFURCATION_NAMES[kind].label })),
    ...regions.map(({ at, name }): Caption => ({ at, text: name, tone: 'muted', area: true })),
    ...breaks.map(({ at, reason }): Caption => ({
      at,
      text: reason === 'long-period' ? 'long period' : 'ends here',
      tone: 'bad',
    })),
  ];
}

/** A computed diagram with its names, and the author's marks, for the inside of a plot. */
export function Diagram({ job: { value, stale }, source, names, marks, notes, avoid, handle }: Props): VNode {
  const system = useMemo(() => systemOnPlane(names, source.set!), [source, ...names]);
  const fixed = (marks ?? []).flatMap(({ at, label = '', side = 'ne' }) =>
    at ? { at: pointOf(system, at), text: label, side } : [],
  );
  const drawn = useMemo(() => {
    if (!value) return;
    // A note beside one of the author's marks would be read as the mark's own.
    const apart = (notes ?? []).filter((note) =>
      fixed.every(({ at }) => gapBetween(value, note.at, at) > 0.15),
    );
    const scene: Scene = {
      captions: [...captionsOf(value), ...apart],
      lines: [...value.strokes.map(({ points }) => points), ...(avoid ?? [])],
      fixed,
    };
    return {
      scene,
      shapes: [<Shapes {...value} />, apart.map(({ at, tone }) => <Dot at={at} tone={tone} size={2} />)],
    };
  }, [value, notes, avoid, JSON.stringify(fixed)]);
  return (
    <>
      <g class={stale ? 'diagram stale' : 'diagram'}>
        {drawn && (
          <>
            {drawn.shapes}
            <Names scene={drawn.scene} handle={handle} size="narrow" />
            <Names scene={drawn.scene} handle={handle} size="roomy" />
          </>
        )}
      </g>
      <Annotations marks={marks} system={system} />
    </>
  );
}
