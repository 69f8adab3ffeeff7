import { parametersOf } from '../figures/parts/model/find-route.ts';
import { symbolOf } from '../figures/runtime/notation.tsx';
import { applyChange, type FigureState } from '../figures/runtime/state.ts';
import { formatNumber } from '../solver/numerics/format.ts';

const DIGITS = 6;

/** These change what stands out, and not what is drawn. */
const EMPHASIS = ['light', 'panel'];

/** Where a figure cannot follow the steps, as on paper, this says how a step's case differs from the one pictured. */
export function describeCase(opening: FigureState, change: FigureState): string | undefined {
  const changed = applyChange(opening, change);
  const pictured = parametersOf(opening);
  const values = Object.entries(parametersOf(changed))
    .filter(([name, value]) => pictured[name] !== value)
    .map(([name, value]) => `${symbolOf(name)} = ${formatNumber(value, DIGITS)}`);
  if (values.length) return `This step takes ${values.join(', ')}, which is not the case in the figure.`;
  const differs = Object.keys(change).some(
    (key) =>
      ![...EMPHASIS, 'set'].includes(key) && JSON.stringify(changed[key]) !== JSON.stringify(opening[key]),
  );
  return differs ? 'The figure does not show the picture for this step.' : undefined;
}
