import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { System } from '../../solver/model/types.ts';
import { CANVAS_HEIGHT, useFrame, type Frame } from '../plot/frame.ts';
import { Canvas } from '../plot/marks.tsx';

const ROWS = 14;
const LENGTH = (0.5 * CANVAS_HEIGHT) / ROWS;

const pair = (x: number, y: number): string => `${Math.round(x)} ${Math.round(y)}`;

function arrowsOf(system: System, { aspect, turn, fromShare, toCanvas }: Frame): string {
  const columns = Math.round(ROWS * aspect);
  let path = '';
  for (let cell = 0; cell < ROWS * columns; cell++) {
    const point = fromShare([((cell % columns) + 0.5) / columns, (Math.floor(cell / columns) + 0.5) / ROWS]);
    const [across, down] = turn(system.field(...point), point);
    const speed = Math.hypot(across, down);
    if (!(speed > 0 && speed < Infinity)) continue;
    const scale = LENGTH / speed;
    const step = (forward: number, sideways: number): string =>
      pair(scale * (forward * across - sideways * down), scale * (forward * down + sideways * across));
    path += `M${pair(...toCanvas(point))}m${step(-0.5, 0)}l${step(1, 0)}m${step(-0.32, 0.17)}l${step(0.32, -0.17)} ${step(-0.32, -0.17)}`;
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
