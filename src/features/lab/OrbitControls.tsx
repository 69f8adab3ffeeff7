import type { VNode } from 'preact';
import { parseNumber } from '../../solver/expression/values.ts';
import { formatNumber } from '../../solver/numerics/format.ts';
import { TypedField } from '../../figures/parts/controls/TypedField.tsx';
import type { FigureState } from '../../figures/runtime/state.ts';
import { freshStart, type LabSession, type Subject } from './state/session.ts';
import { MOST_STEPS } from '../../figures/settings/defaults.ts';
import { LONGEST_DURATION, type View } from './state/view-list.ts';
import { lengthSetting } from './state/views.ts';

interface Props {
  view: View;
  state: LabSession;
  subject: Subject;
  update: (change: FigureState) => void;
}

const MOST_ORBITS = 12;

/** Adds and clears orbits, and sets their length. The newest is the one that a click moves. */
export function OrbitControls({ view, state, subject, update }: Props): VNode {
  const { starts = [subject.system.model.start] } = state;
  const stepped = view.needs === 'map';
  const length = state[lengthSetting(view)];
  const [addable, clearable] = [starts.length < MOST_ORBITS, starts.length > 1];

  function enter(text: string): void {
    const value = parseNumber(text);
    if (stepped && !(Number.isInteger(value) && value >= 1 && value <= MOST_STEPS))
      throw new Error(`Give a whole number from 1 to ${MOST_STEPS}.`);
    if (!(value > 0 && value <= LONGEST_DURATION))
      throw new Error(`Give a time above 0, up to ${LONGEST_DURATION}.`);
    update({ [lengthSetting(view)]: value });
  }

  return (
    <div class="button-row">
      <button
        type="button"
        aria-disabled={!addable}
        onClick={() => addable && update({ starts: [freshStart(subject, starts.length), ...starts] })}
      >
        Add an orbit
      </button>
      <button
        type="button"
        aria-disabled={!clearable}
        onClick={() => clearable && update({ starts: starts.slice(0, 1) })}
      >
        Clear the others
      </button>
      <div class="button-row lab-field">
        {stepped ? 'Steps' : 'Duration'}
        <TypedField
          label={stepped ? 'Steps' : 'Duration'}
          text={length ? formatNumber(length, 6) : ''}
          onEnter={enter}
          unsigned
        />
      </div>
    </div>
  );
}
