import type { AxisLabel } from '../../../figures/parts/plot/Axes.tsx';
import { symbolOf } from '../../../figures/runtime/notation.tsx';

export const planeAxes = ([x, y]: string[]): [AxisLabel, AxisLabel] => [
  { text: symbolOf(x), tone: 'prey' },
  { text: symbolOf(y), tone: 'predator' },
];
