import type { Bounds } from '../../solver/numerics/geometry.ts';
import { loadSystem } from '../../solver/model/system.ts';
import type { Scan } from '../../solver/model/types.ts';
import { fitWindow } from '../../solver/fit-window.ts';
import { chooseWindow } from '../../solver/window.ts';
import type { ModelSource } from '../../figures/parts/model/use-model.ts';

export interface WindowRequest extends Omit<ModelSource, 'bounds'> {
  /** Those of the diagram on show. */
  scans: Scan[];
  /** The reader pressed Fit, so even the edges that the text gives are chosen anew. */
  afresh?: boolean;
}

export default function fit({ model, set, scans, afresh }: WindowRequest): Bounds {
  return (afresh ? fitWindow : chooseWindow)(loadSystem(model, set), scans);
}
