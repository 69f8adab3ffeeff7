import type { RefObject, VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { formatNumber } from '../../solver/numerics/format.ts';
import { writeModel } from '../../solver/model/write.ts';
import type { Job } from '../../figures/runtime/job.ts';
import { useJob } from '../../figures/runtime/use-job.ts';
import type { TextFile } from './save/orbit-file.job.ts';
import { symbolOf } from '../../figures/runtime/notation.tsx';
import { contentsOf } from './save/contents.ts';
import { pictureOf, svgOf, type Picture } from './save/picture.ts';
import { pngOf } from './save/png.ts';
import type { LabSession } from './state/session.ts';

export type Download = (name: string, content: BlobPart, type: string) => void;

interface Props {
  figure: RefObject<HTMLElement | null>;
  state: LabSession;
  download?: Download;
}

const MODEL_FILE = 'model.ode';

/** A file that the worker is making. */
interface Order {
  job: string;
  input: object;
  name: string;
  type: string;
}

/** Waits until the figure has nothing left to compute, so that no half-drawn picture is saved. */
function settled(figure: HTMLElement): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check(): void {
      if (figure.querySelector('[aria-busy="true"]')) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(figure, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
    check();
  });
}

/** Buttons that save what the present figure has: its picture, its orbit, its analysis and its model. */
export function SaveMenu({ figure, state, download }: Props): VNode {
  const contents = useMemo(() => contentsOf(state), [state]);
  const [outcome, setOutcome] = useState({ text: '', failed: false });
  const [order, setOrder] = useState<Order>();
  const made = useJob<Job<object, TextFile>>(order?.job ?? '', order?.input ?? null);
  const latest = useRef(contents);
  latest.current = contents;

  const begin = (name: string): void => setOutcome({ text: `Preparing ${name}…`, failed: false });
  const fail = (name: string, reason: string): void =>
    setOutcome({ text: `Could not save ${name}. ${reason}`, failed: true });

  async function save(
    name: string,
    type: string,
    make: () => BlobPart | Promise<BlobPart>,
    note = '',
  ): Promise<void> {
    begin(name);
    try {
      download?.(name, await make(), type);
      setOutcome({ text: `Saved ${name}. ${note}`.trim(), failed: false });
    } catch (error) {
      fail(name, (error as Error).message);
    }
  }

  useEffect(() => {
    if (!order || made.pending) return;
    const { value, error } = made;
    if (value && !error) void save(order.name, order.type, () => value.text, value.note);
    else fail(order.name, error ?? '');
    setOrder(undefined);
  }, [order, made.pending]);

  function place(next: Order): void {
    begin(next.name);
    setOrder(next);
  }

  async function picture(): Promise<Picture> {
    await settled(figure.current!);
    const values = Object.entries(latest.current?.system.parameters ?? {});
    const caption = values.map(([name, value]) => `${symbolOf(name)} = ${formatNumber(value, 8)}`);
    return pictureOf(figure.current!, caption);
  }

  const offers: [label: string, onClick: () => unknown][] = [
    ['Figure (SVG)', () => save('figure.svg', 'image/svg+xml', async () => svgOf(await picture()))],
    ['Figure (PNG)', () => save('figure.png', 'image/png', async () => pngOf(await picture()))],
  ];
  if (contents) {
    const { system, source, run, scans } = contents;
    const orbit = { job: 'orbit-file', input: { ...source, run }, name: 'orbit.csv', type: 'text/csv' };
    const input = { ...source, scans, name: MODEL_FILE };
    const analysis = { job: 'analysis-file', input, name: 'analysis.json', type: 'application/json' };
    // The steps of a flow's stroboscopic map are no measure of its time.
    const duration = run?.stepwise && system.model.kind === 'flow' ? undefined : run?.length;
    const text = (): string => writeModel(system, { start: run?.start, bounds: source.bounds, duration });
    if (run) offers.push(['Orbit (CSV)', () => place(orbit)]);
    if (scans) offers.push(['Analysis (JSON)', () => place(analysis)]);
    offers.push(['Model (.ode)', () => save(MODEL_FILE, 'application/octet-stream', text)]);
  }

  return (
    <div class="button-row save-menu" role="group" aria-label="Save">
      {offers.map(([label, onClick]) => (
        <button type="button" onClick={onClick}>
          {label}
        </button>
      ))}
      <p class={outcome.failed ? 'field-problem' : undefined} aria-live="polite">
        {outcome.text}
      </p>
    </div>
  );
}
