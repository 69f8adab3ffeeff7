import type { VNode } from 'preact';
import { parseNumber } from '../../solver/expression/values.ts';
import { formatNumber } from '../../solver/numerics/format.ts';
import type { Range } from '../../solver/numerics/geometry.ts';
import type { System } from '../../solver/model/types.ts';
import { TypedField } from '../../figures/parts/controls/TypedField.tsx';
import type { FigureState } from '../../figures/runtime/state.ts';
import { slidersFor } from '../../figures/parts/controls/ranges.ts';
import type { LabSession } from './state/session.ts';

interface Props {
  /** The setting that holds the diagram's ranges. */
  setting: 'along' | 'plane';
  state: LabSession;
  system: System;
  update: (change: FigureState) => void;
}

/** Chooses a diagram's parameters and their ranges. */
export function Scans({ setting, state, system: { parameters, model }, update }: Props): VNode {
  const scans = Object.entries(state[setting] ?? {});
  const sliders = slidersFor(parameters, { ...state.sliders, ...state[setting] });

  function choose(index: number, name: string): void {
    // Choosing the other axis's parameter swaps the two.
    const names = scans.map(([each], place) =>
      place === index ? name : each === name ? scans[index][0] : each,
    );
    update({
      [setting]: Object.fromEntries(names.map((each) => [each, sliders[each].slice(0, 2)])),
      sliders,
    });
  }

  function resize(name: string, range: Range): void {
    const [low, high] = range;
    if (!(low < high)) throw new Error('A range runs from a lower value to a higher.');
    update({
      [setting]: { ...state[setting], [name]: range },
      sliders: { ...state.sliders, [name]: range },
      set: { [name]: Math.min(high, Math.max(low, parameters[name])) },
    });
  }

  return (
    <div class="button-row">
      {scans.map(([name, [low, high]], index) => (
        <div class="button-row lab-field">
          <label>
            {index ? 'Up' : 'Across'}{' '}
            <select value={name} onChange={({ currentTarget }) => choose(index, currentTarget.value)}>
              {Object.keys(parameters).map((each) => (
                <option value={each}>{each}</option>
              ))}
            </select>
          </label>
          from
          <TypedField
            label={`Least ${name}`}
            text={formatNumber(low, 6)}
            onEnter={(text) => resize(name, [parseNumber(text), high])}
          />
          to
          <TypedField
            label={`Greatest ${name}`}
            text={formatNumber(high, 6)}
            onEnter={(text) => resize(name, [low, parseNumber(text)])}
          />
        </div>
      ))}
      {setting === 'along' && model.dimension !== 1 && (
        <label class="button-row lab-field">
          Up
          <select
            value={state.variable ?? model.variables[0]}
            onChange={({ currentTarget }) =>
              update({ variable: currentTarget.value, height: undefined, diagramMarks: undefined })
            }
          >
            {model.variables.map((each) => (
              <option value={each}>{each}</option>
            ))}
          </select>
        </label>
      )}
    </div>
  );
}
