import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Counts } from '../../shared/counts.ts';
import type { Bounds } from '../../solver/numerics/geometry.ts';
import { loadSystem } from '../../solver/model/system.ts';
import type { Sliders } from '../../figures/parts/controls/ParameterSliders.tsx';
import type { FigureState } from '../../figures/runtime/state.ts';
import { useJob, type JobResult } from '../../figures/runtime/use-job.ts';
import type fit from './fit-window.job.ts';
import type { WindowRequest } from './fit-window.job.ts';
import { suitedToData, withTable } from './state/data.ts';
import { arrived, edited, opened, type Arrival } from './state/new-model.ts';
import { changed, subjectOf, type LabSession } from './state/session.ts';
import { DATA, VIEWS } from './state/view-list.ts';
import { inView, scansOf } from './state/views.ts';
import { useHistory, type Address, type Move } from './use-history.ts';

interface SessionControls {
  state: LabSession;
  /** The editor's text, whenever it does not come from the editor. */
  editorText: { text: string };
  /** What was wrong with the address. */
  problem?: string;
  fitting: JobResult<Bounds>;
  update: (change: FigureState) => void;
  show: (state: LabSession) => void;
  /** These two throw if the text cannot be read. */
  edit: (typed: string) => void;
  open: (text: string, sliders?: Sliders) => void;
  /** Shows a table in the Data view. Throws if there is no model. */
  openTable: (data: Counts) => void;
  fitWindow: () => void;
}

/** The lab's state and every way to change it. The last figure stays until a new model's window is found. */
export function useSession(opening: LabSession, address?: Address): SessionControls {
  const [state, setState] = useState(opening);
  const [editorText, setEditorText] = useState({ text: opening.model ?? '' });
  const [problem, setProblem] = useState<string>();
  const [waiting, setWaiting] = useState<{
    request: WindowRequest;
    onFit: (bounds: Bounds) => void;
  }>();
  // Two changes can come between two drawings.
  const latest = useRef(state);
  const remembered = useRef<Record<string, number>>({});
  const { record, forget } = useHistory(address);

  function move(next: LabSession, kind: Move): void {
    setState((latest.current = next));
    setProblem(undefined);
    record(next, kind);
  }

  function receive(arrival: Arrival, kind: Move): void {
    const { model, set, bounds } = arrival;
    const onFit = (window: Bounds): void => move(arrived(arrival, window), kind);
    setWaiting(
      bounds ? undefined : { request: { model, set, scans: scansOf(arrival, loadSystem(model)) }, onFit },
    );
    if (bounds) onFit(bounds);
  }

  const job = useJob<typeof fit>('fit-window', waiting?.request ?? null);
  useEffect(() => {
    if (!waiting || job.pending) return;
    setWaiting(undefined);
    waiting.onFit(job.value ?? loadSystem(waiting.request.model).model.bounds);
  }, [waiting, job.pending]);

  useLayoutEffect(
    () =>
      address?.watch((linked = opening) => {
        forget();
        remembered.current = {};
        setState((latest.current = linked));
        setEditorText({ text: linked.model ?? '' });
        setWaiting(undefined);
        setProblem(undefined);
      }, setProblem),
    [],
  );

  const update = (change: FigureState): void =>
    move(suitedToData(changed(latest.current, change)), 'gesture');
  return {
    state,
    editorText,
    problem,
    fitting: { ...job, pending: !!waiting },
    update,
    show: (next) => move(next, 'step'),
    edit(typed) {
      Object.assign(remembered.current, subjectOf(latest.current)?.system.parameters);
      receive(edited(latest.current, typed, remembered.current), 'edit');
    },
    open(text, sliders) {
      receive(opened(text, sliders, latest.current), 'step');
      remembered.current = {};
      setEditorText({ text });
    },
    openTable(data) {
      const subject = subjectOf(latest.current);
      if (!subject) throw new Error('A table needs a model. Type one, or pick one from the gallery.');
      const view = VIEWS.find(({ widget }) => widget === DATA)!;
      move(withTable(inView(view, subject, latest.current), data), 'step');
    },
    fitWindow() {
      const { text, system } = subjectOf(latest.current)!;
      const onFit = (bounds: Bounds): void =>
        update({ bounds, lab: { ...latest.current.lab, windowMoved: false } });
      const scans = scansOf(latest.current, system);
      setWaiting({ request: { model: text, set: system.parameters, scans, afresh: true }, onFit });
    },
  };
}
