import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { System } from '../../solver/model/types.ts';
import { CANVAS_HEIGHT, useFrame, type Frame } from '../plot/frame.ts';
import { Canvas } from '../plot/marks.tsx';

const ROWS = 14;
const LENGTH = (0.5 * CANVAS_HEIGHT) / ROWS;

function arrowsOf(system: System, { aspect, turn, fromShare, toCanvas }: Frame): string {
  const columns = Math.round(ROWS * aspect);
  let path = '';
  for (let cell = 0; cell < ROWS * columns; cell++) {
    const point = fromShare([((cell % columns) + 0.5) / columns, (Math.floor(cell / columns) + 0.5) / ROWS]);
    const [across, down] = turn(system.field(...point), point);
    const speed = Math.hypot(across, down);
    if (!(speed > 0 && speed < Infinity)) continue;
    const step = (forward: number, sideways: number): string =>
      [forward * across - sideways * down, forward * down + sideways * across]
        .map((part) => Math.round((part * LENGTH) / speed))
        .join(' ');
    const centre = toCanvas(point).map(Math.round).join(' ');
    path += `M${centre}m${step(-0.5, 0)}l${step(1, 0)}m${step(-0.32, 0.17)}l${step(0.32, -0.17)} ${step(-0.32, -0.17)}`;
  }
  return path;
}

/** The direction of the flow on a grid. All arrows are equally long, or the slow regions would show nothing. */
export function Field({ system }: { system: System }): VNode {
  const frame = useFrame();
  const path = useMemo(() => arrowsOf(system, frame), [system, frame]);
  return (
    <Canvas>
      <path class="line field" d={path} />
    </Canvas>
  );
}
