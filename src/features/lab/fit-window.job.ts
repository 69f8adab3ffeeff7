import type { Bounds } from '../../solver/numerics/geometry.ts';
import { loadSystem } from '../../solver/model/system.ts';
import { fitWindow } from '../../solver/fit-window.ts';
import type { ModelSource } from '../../figures/parts/model/use-model.ts';

export default function fit({ model, set }: Omit<ModelSource, 'bounds'>): Bounds {
  return fitWindow(loadSystem(model, set));
}
