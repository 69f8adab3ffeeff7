import { render, type VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { loadWidget } from '../../figures/catalogue/load-widget.ts';
import { LiveFigure } from '../../figures/runtime/LiveFigure.tsx';
import type { FigureState, Widget } from '../../figures/runtime/state.ts';
import { forLink } from './large-table.ts';
import { limitEveryRedraw, limitWork } from './limit-work.ts';
import { scalesOf } from './state/session.ts';
import { Viewport } from './Viewport.tsx';
import { writeLabLink, type LabState } from '../../figures/runtime/lab-link.ts';
import { watchAddress } from './address.ts';
import { watchScrollers } from '../../shared/browser/scrollers.ts';

const NO_LINK = 'This address holds no figure. Make one in the lab, and copy its embed code from there.';
const NOT_LOADED = 'This figure could not be loaded. Check your connection, and reload.';
const NO_RESULTS = {};

const mount = document.querySelector<HTMLElement>('.embed .figure')!;
const toLab = document.querySelector<HTMLAnchorElement>('.embed-source a')!;
let opened: LabState | undefined;
let current: LabState | undefined;

function Embedded({ Widget, link }: { Widget: Widget; link: LabState }): VNode {
  const [state, setState] = useState<FigureState>(link);
  const [active, setActive] = useState(false);
  current = state as LabState;
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((entries) => setActive(entries.at(-1)!.isIntersecting));
    observer.observe(mount);
    watchScrollers(mount);
    return () => observer.disconnect();
  }, []);
  const figure = (
    <LiveFigure
      Widget={Widget}
      state={state}
      onChange={setState}
      initial={link}
      presets={[]}
      results={NO_RESULTS}
      active={active}
    />
  );
  const scales = scalesOf(link);
  if (!scales.includes('log')) return figure;
  return (
    <Viewport scales={scales} onBounds={(bounds) => setState((before) => ({ ...before, bounds }))}>
      {figure}
    </Viewport>
  );
}

function pointToLab(): void {
  toLab.hash = current ? writeLabLink(forLink(current)) : '';
}

function say(problem: string): void {
  opened = current = undefined;
  render(<p role="alert">{problem}</p>, mount);
  pointToLab();
}

async function open(link: LabState | undefined): Promise<void> {
  if (!link) return say(NO_LINK);
  opened = link;
  const Widget = await loadWidget(link.widget).catch(() => undefined);
  if (opened !== link) return;
  if (!Widget) return say(NOT_LOADED);
  limitWork(() => render(<Embedded key={location.hash} Widget={Widget} link={link} />, mount));
  pointToLab();
}

for (const use of ['pointerdown', 'focus', 'click']) toLab.addEventListener(use, pointToLab);
limitEveryRedraw();
watchAddress(open, say);
