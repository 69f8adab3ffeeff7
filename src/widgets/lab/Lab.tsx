import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { FigureContext, type FigureEnvironment } from '../figure/context.ts';
import { Editor } from './Editor.tsx';
import { Findings } from './Findings.tsx';
import { OrbitControls } from './OrbitControls.tsx';
import { Preview, type Typeset } from './Preview.tsx';
import { SaveMenu } from './SaveMenu.tsx';
import { Scans } from './Scans.tsx';
import { hasPhasePlane, scalesOf, subjectOf, type GalleryEntry, type Session } from './session.ts';
import { Sharing } from './Sharing.tsx';
import { Stage } from './Stage.tsx';
import type { Address } from './use-history.ts';
import { useSession } from './use-session.ts';
import { ViewPicker } from './ViewPicker.tsx';
import { Viewport } from './Viewport.tsx';
import { inView, viewOf } from './views.ts';
import { WindowControls } from './WindowControls.tsx';

/** What the build hands to the browser. */
export interface LabData {
  opening: Session;
  typeset: Typeset;
  gallery: GalleryEntry[];
  results: FigureEnvironment['results'];
}

interface Props extends LabData, Pick<FigureEnvironment, 'onMissing'> {
  address?: Address;
}

export function Lab({ opening, typeset, gallery, results, onMissing, address }: Props): VNode {
  const { state, source, problem, fitting, update, show, edit, open, fitWindow } = useSession(
    opening,
    address,
  );
  const figure = useRef<HTMLElement>(null);
  const subject = useMemo(() => subjectOf(state), [state]);
  const view = viewOf(state);
  const scales = scalesOf(state);
  const environment = useMemo(
    () => ({ active: true, widens: true, results, onMissing, light: state.light ?? [] }),
    [state.light],
  );

  return (
    <FigureContext.Provider value={environment}>
      <Editor source={source} gallery={gallery} onEdit={edit} onOpen={open}>
        {subject && <Preview model={subject.system.model} opening={typeset} />}
      </Editor>
      <div class="lab-results" aria-busy={fitting}>
        {problem && (
          <p class="note caution" role="alert">
            {problem}
          </p>
        )}
        <ViewPicker
          system={subject?.system}
          current={view}
          onChoose={(next) => show(inView(next, subject!, state))}
        />
        {subject && view?.scans && (
          <Scans
            setting={view.scans === 1 ? 'along' : 'plane'}
            state={state}
            system={subject.system}
            update={update}
          />
        )}
        <figure ref={figure} class="lab-figure" aria-label={view?.label ?? 'Figure'}>
          {fitting && <div class="progress" role="progressbar" aria-label="Fitting the window" />}
          <Viewport
            scales={scales}
            onBounds={(bounds) => update({ bounds, lab: { ...state.lab, windowMoved: true } })}
          >
            <Stage state={state} update={update} />
          </Viewport>
        </figure>
        {subject && view && !view.orbitless && <OrbitControls {...{ view, state, subject, update }} />}
        {subject && hasPhasePlane(state) && (
          <WindowControls
            bounds={subject.bounds}
            scales={scales}
            variables={subject.system.model.variables}
            onChange={({ bounds, scales }) => update({ bounds, lab: { scales, windowMoved: true } })}
            onFit={fitWindow}
          />
        )}
        {subject && hasPhasePlane(state) && <Findings key={subject.text} subject={subject} />}
      </div>
      <section class="lab-keep">
        <h2>Share</h2>
        <Sharing state={state} />
        <h2>Save</h2>
        <SaveMenu figure={figure} state={state} />
      </section>
    </FigureContext.Provider>
  );
}
