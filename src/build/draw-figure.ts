import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { loadWidget } from '../figures/catalogue/load-widget.ts';
import type { JobRequest } from '../figures/runtime/job.ts';
import { LiveFigure, type FigureData } from '../figures/runtime/LiveFigure.tsx';
import { runJob } from '../worker/run-job.ts';
import type { FigureState } from '../figures/runtime/state.ts';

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

/**
 * A figure in a state, as HTML. Slow work is done and added to the figure's `results`; a `quick` picture has only the
 * results that are there already.
 */
export async function drawFigure(
  data: FigureData,
  state: FigureState,
  { quick = false } = {},
): Promise<string> {
  const Widget = await loadWidget(data.widget);
  // A card is itself a link.
  const opensAs = data.widget === 'Thumbnail' ? undefined : data.widget;
  const draw = (onMissing?: (key: string, request: JobRequest) => void): string =>
    renderToString(
      h(LiveFigure, { ...data, Widget, opensAs, state, onChange: () => {}, active: false, onMissing }),
    );
  return quick ? draw() : drawWithResults(data.results, draw);
}
