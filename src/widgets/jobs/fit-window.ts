import type { Bounds } from '../../solver/geometry.ts';
import { loadSystem } from '../../solver/model/system.ts';
import { fitWindow } from '../../solver/portrait/window.ts';
import type { ModelSource } from '../figure/use-model.ts';

export default function fit({ model, set }: Omit<ModelSource, 'bounds'>): Bounds {
  return fitWindow(loadSystem(model, set));
}
