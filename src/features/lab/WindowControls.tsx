import type { VNode } from 'preact';
import { parseNumber } from '../../solver/expression/values.ts';
import type { Bounds, Range } from '../../solver/numerics/geometry.ts';
import { TypedField } from '../../figures/parts/controls/TypedField.tsx';
import { Notation, plainText, symbolOf } from '../../figures/runtime/notation.tsx';
import { CENTRE, moveWindow, problemWith, windowOn, type Scales } from './viewport/window.ts';

interface Props {
  bounds: Bounds;
  scales: Scales;
  variables: string[];
  onChange: (change: { bounds: Bounds; scales: Scales }) => void;
  onFit: () => void;
}

/** The window's edges and scales, and buttons that zoom. */
export function WindowControls(props: Props): VNode {
  const { scales, variables, onChange, onFit } = props;
  const bounds = windowOn(props.bounds, scales);
  const log: [boolean, boolean] = [scales[0] === 'log', scales[1] === 'log'];
  const zoom = (factor: number): void =>
    onChange({ bounds: moveWindow({ ...bounds, log }, CENTRE, CENTRE, factor), scales });

  function row(key: 'x' | 'y', axis: number): VNode {
    const symbol = symbolOf(variables[axis]);
    const edge = (side: number): VNode => (
      <TypedField
        label={`${side ? 'Greatest' : 'Least'} ${plainText(symbol)}`}
        class={side ? 'high' : 'low'}
        text={String(+bounds[key][side].toPrecision(12))}
        onEnter={(text) => {
          const range = bounds[key].with(side, parseNumber(text)) as Range;
          const problem = problemWith(range, log[axis]);
          if (problem) throw new Error(problem);
          onChange({ bounds: { ...bounds, [key]: range }, scales });
        }}
      />
    );
    // The edges stay as they were given, so that switching back shows zero again.
    const toggle = (): void =>
      onChange({ bounds: props.bounds, scales: scales.with(axis, log[axis] ? 'linear' : 'log') as Scales });
    return (
      <div class="window-axis">
        {edge(0)}
        <Notation text={`≤ ${symbol} ≤`} />
        {edge(1)}
        {variables.length > 1 && (
          <button
            type="button"
            aria-label={`Log ${plainText(symbol)}`}
            aria-pressed={log[axis]}
            onClick={toggle}
          >
            Log
          </button>
        )}
      </div>
    );
  }

  return (
    <div class="button-row window-controls" role="group" aria-label="Window">
      {(['x', 'y'] as const).slice(0, variables.length).map(row)}
      <div class="button-row">
        <button type="button" onClick={() => zoom(2)}>
          Zoom in
        </button>
        <button type="button" onClick={() => zoom(0.5)}>
          Zoom out
        </button>
        <button type="button" onClick={onFit}>
          Fit
        </button>
      </div>
    </div>
  );
}
