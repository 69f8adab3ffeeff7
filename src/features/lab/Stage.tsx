import type { VNode } from 'preact';
import { useEffect, useErrorBoundary, useRef, useState } from 'preact/hooks';
import PhasePlane from '../../figures/catalogue/phase-plane/PhasePlane.widget.tsx';
import { loadWidget } from '../../figures/catalogue/load-widget.ts';
import { PanelsContext } from '../../figures/runtime/panels-context.ts';
import type { FigureState, Widget } from '../../figures/runtime/state.ts';
import type { LabSession } from './state/session.ts';

interface Props {
  state: LabSession;
  update: (change: FigureState) => void;
}

/** Draws a state with its widget. The same model's last picture stays while a widget loads, and an error stops here. */
export function Stage({ state, update }: Props): VNode {
  const [widgets, setWidgets] = useState(new Map([['PhasePlane', PhasePlane as unknown as Widget]]));
  const [failure, setFailure] = useState<{ state: LabSession; message: string }>();
  const shown = useRef(state);
  const loading = !widgets.has(state.widget);
  if (!loading) shown.current = state;

  const fail = ({ message }: Error): void => setFailure({ state, message });
  useErrorBoundary(fail);
  useEffect(() => {
    if (!loading) return;
    Promise.resolve(state.widget)
      .then(loadWidget)
      .then((Loaded) => setWidgets((known) => new Map(known).set(state.widget, Loaded)), fail);
  }, [loading && state]);

  if (failure?.state === state) {
    return (
      <p class="figure-error" role="alert">
        This view cannot be drawn: {failure.message} Go back, or choose another view or model.
      </p>
    );
  }
  const { widget, model } = shown.current;
  const Shown = widgets.get(widget)!;
  return (
    <div
      aria-busy={loading}
      inert={loading}
      style={{ visibility: model === state.model ? undefined : 'hidden' }}
    >
      {/* The key keeps one model's slow results out of the next one's picture. */}
      <PanelsContext.Provider value={{ panel: shown.current.panel }}>
        <Shown {...shown.current} key={model} update={update} />
      </PanelsContext.Provider>
    </div>
  );
}
