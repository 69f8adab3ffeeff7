import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { System } from '../../solver/model/types.ts';
import { objectionTo, VIEWS, type View } from './views.ts';

interface Props {
  system?: System;
  current?: View;
  onChoose: (view: View) => void;
}

/** A button for each view. Those that do not suit the model stand apart, and say why. */
export function ViewPicker({ system, current, onChoose }: Props): VNode {
  const objections = useMemo(() => VIEWS.map((view) => system && objectionTo(view, system)), [system]);
  const [open, setOpen] = useState(false);
  const timeDependent = system && !system.autonomous && system.model.kind === 'flow';
  return (
    <div class="lab-views">
      <div role="group" aria-label="Views">
        {VIEWS.filter((_, index) => system && !objections[index]).map((view) => (
          <button
            key={view.label}
            type="button"
            aria-pressed={view === current}
            onClick={() => onChoose(view)}
          >
            {view.label}
          </button>
        ))}
        <button key="others" type="button" class="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
          Other views
        </button>
      </div>
      {open && (
        <ul class="lab-aside">
          {system ? (
            objections.map((objection) => objection && <li>{objection}</li>)
          ) : (
            <li>The views need a model. Type one, or pick one from the gallery.</li>
          )}
        </ul>
      )}
      <p class="lab-aside">
        {timeDependent &&
          'These equations depend on the time, so the arrows keep changing and orbits may cross: there is no fixed phase portrait. '}
        {current?.hint}
      </p>
    </div>
  );
}
