import type { VNode } from 'preact';
import { useContext, useEffect, useErrorBoundary, useMemo, useState } from 'preact/hooks';
import { Notation } from './notation.tsx';
import { FigureContext, StagingContext, type FigureEnvironment } from './context.ts';
import { OpenInLab } from './OpenInLab.tsx';
import { PanelsContext } from './panels-context.ts';
import { applyChange, type FigureState, type Preset, type Widget } from './state.ts';

/** What the build hands to the browser for each figure. */
export interface FigureData {
  widget: string;
  initial: FigureState;
  presets: Preset[];
  results: FigureEnvironment['results'];
}

interface Props extends Omit<FigureData, 'widget'>, Pick<FigureEnvironment, 'active' | 'onMissing'> {
  Widget: Widget;
  /** The widget's name, if the figure is to have a link to the lab. */
  opensAs?: string;
  state: FigureState;
  onChange: (change: (state: FigureState) => FigureState) => void;
  /** Asks for the opening state with a change applied, if the page has its own way there. */
  onShow?: (change: FigureState) => void;
}

/** A widget with its presets and its reset button. */
export function LiveFigure({
  Widget,
  opensAs,
  state,
  onChange,
  initial,
  onShow = (change) => onChange(() => applyChange(initial, change)),
  presets,
  active,
  results,
  onMissing,
}: Props): VNode {
  const [error, clearError] = useErrorBoundary() as [Error | undefined, () => void];
  const environment = useMemo(
    () => ({ active, results, onMissing, light: state.light ?? [] }),
    [active, results, state.light],
  );
  const { resetTo = {} } = useContext(StagingContext);
  const [resets, setResets] = useState(0);
  const reset = (): void => {
    setResets(resets + 1);
    onShow(resetTo);
  };
  useEffect(() => error && clearError(), [state]);
  const buttons = presets.length > 0 && (
    <div class="figure-tools">
      {presets.map(({ label, ...change }) => (
        <button
          type="button"
          aria-pressed={JSON.stringify(applyChange(state, change)) === JSON.stringify(state)}
          onClick={() => onShow(change)}
        >
          <Notation text={label} />
        </button>
      ))}
    </div>
  );
  return (
    <FigureContext.Provider value={environment}>
      {error ? (
        <p class="figure-error" role="alert">
          This figure cannot be drawn: {error.message}
        </p>
      ) : (
        <PanelsContext.Provider value={{ presets: buttons, panel: state.panel, resets }}>
          <Widget {...state} update={(change) => onChange((current) => applyChange(current, change))} />
        </PanelsContext.Provider>
      )}
      <div class="figure-tools figure-actions">
        <button type="button" class="quiet" onClick={reset}>
          Reset
        </button>
        {opensAs && (
          <button type="button" class="quiet" data-enlarge>
            Full screen
          </button>
        )}
        {opensAs && <OpenInLab state={{ widget: opensAs, ...state }} />}
      </div>
    </FigureContext.Provider>
  );
}
