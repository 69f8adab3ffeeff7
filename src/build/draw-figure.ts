import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { loadWidget } from '../figures/catalogue/load-widget.ts';
import type { JobRequest } from '../figures/runtime/job.ts';
import { LiveFigure, type FigureData } from '../figures/runtime/LiveFigure.tsx';
import { runJob } from '../worker/run-job.ts';
import { applyChange, type FigureState, type Preset } from '../figures/runtime/state.ts';

/** Enough to draw and to report; all 17 digits would double the size of a page's data. */
const DIGITS_KEPT = 7;

async function resultOf(request: JobRequest): Promise<unknown> {
  const steps = runJob(request);
  let step = await steps.next();
  while (!step.done) step = await steps.next();
  return JSON.parse(JSON.stringify(step.value), (_, value) =>
    typeof value === 'number' ? +value.toPrecision(DIGITS_KEPT) : value,
  );
}

/** Fills `results` with the slow work that a drawing asks for. One result can call for another. */
export async function drawWithResults(
  results: Record<string, unknown>,
  draw: (onMissing: (key: string, request: JobRequest) => void) => string,
): Promise<string> {
  for (;;) {
    const missing = new Map<string, JobRequest>();
    const html = draw((key, request) => missing.set(key, request));
    if (!missing.size) return html;
    for (const [key, request] of missing) results[key] = await resultOf(request);
  }
}

/** A figure's opening picture as HTML, and the data from which the browser brings it to life. */
export async function drawFigure(
  widget: string,
  initial: FigureState,
  presets: Preset[] = [],
): Promise<{ html: string; data: FigureData }> {
  const Widget = await loadWidget(widget);
  const data: FigureData = { widget, initial, presets, results: {} };
  // A card is itself a link.
  const opensAs = widget === 'Thumbnail' ? undefined : widget;
  const draw = (state: FigureState, onMissing?: (key: string, request: JobRequest) => void): string =>
    renderToString(
      h(LiveFigure, { ...data, Widget, opensAs, state, onChange: () => {}, active: false, onMissing }),
    );

  // A preset that cannot be drawn should fail the build, not a reader's click.
  for (const preset of presets) draw(applyChange(initial, preset));

  return { html: await drawWithResults(data.results, (onMissing) => draw(initial, onMissing)), data };
}
