import type { VNode } from 'preact';
import { parseNumber } from '../../solver/expression/values.ts';
import { TypedField } from '../controls/TypedField.tsx';
import type { FigureState } from '../figure/state.ts';
import { formatNumber } from '../plot/format.ts';
import { freshStart, type Session, type Subject } from './session.ts';
import { LONGEST_DURATION, MOST_STEPS, type View } from './views.ts';

interface Props {
  view: View;
  state: Session;
  subject: Subject;
  update: (change: FigureState) => void;
}

const MOST_ORBITS = 12;

/** Adds and clears orbits, and sets their length. The newest is the one that a click moves. */
export function OrbitControls({ view, state, subject: { system, bounds }, update }: Props): VNode {
  const { starts = [system.model.start] } = state;
  const stepped = view.needs === 'map';
  const length = stepped ? state.count : state.duration;

  function enter(text: string): void {
    const value = parseNumber(text);
    if (stepped && !(Number.isInteger(value) && value >= 1 && value <= MOST_STEPS))
      throw new Error(`Give a whole number from 1 to ${MOST_STEPS}.`);
    if (!(value > 0 && value <= LONGEST_DURATION))
      throw new Error(`Give a time above 0, up to ${LONGEST_DURATION}.`);
    update(stepped ? { count: value } : { duration: value });
  }

  return (
    <div class="lab-row">
      <button
        type="button"
        disabled={starts.length >= MOST_ORBITS}
        onClick={() => update({ starts: [freshStart(bounds, starts.length), ...starts] })}
      >
        Add an orbit
      </button>
      <button
        type="button"
        disabled={starts.length < 2}
        onClick={() => update({ starts: starts.slice(0, 1) })}
      >
        Clear the others
      </button>
      <div class="lab-field">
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
