import type { Matrix, Point } from '../../../solver/numerics/geometry.ts';
import { useModel, type ModelView } from '../model/use-model.ts';

const LINEAR = "u' = a*u + b*v\nv' = c*u + d*v\npar a=0, b=0, c=0, d=0";

/** The linear system of a matrix, in a window that reaches so far to each side of the origin. */
export function useLinear([a, b, c, d]: Matrix, [across, up]: Point): ModelView {
  return useModel(
    {
      model: LINEAR,
      set: { a, b, c, d },
      bounds: { x: [-across, across], y: [-up, up] },
      species: ['', ''],
    },
    false,
  );
}
