import type { RefObject, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { embedCode, frameHeights } from './embed-code.ts';
import { forLink } from './large-table.ts';
import { readLabLink } from './state/link.ts';
import { writeLabLink } from '../../figures/runtime/lab-link.ts';
import type { LabSession } from './state/session.ts';

interface Props {
  figure: RefObject<HTMLElement | null>;
  state: LabSession;
}

/** Copies the state as a link or as HTML. */
export function Sharing({ figure, state }: Props): VNode {
  const [outcome, setOutcome] = useState<{ state: LabSession; news: string; byHand?: string }>();
  const linked = forLink(state);
  const without = state.data && !linked.data ? ', but without the table, which is too large for it' : '';

  async function copy(what: string, write: (link: URL) => string): Promise<void> {
    const link = new URL(location.href);
    link.hash = writeLabLink(linked);
    try {
      readLabLink(link.hash);
    } catch (error) {
      return setOutcome({
        state,
        news: `Nothing was copied. ${(error as Error).message} Save the model as a file instead.`,
      });
    }
    const text = write(link);
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ state, news: `${what} copied${without}.` });
    } catch {
      setOutcome({ state, news: 'The browser would not copy it. Copy it from here.', byHand: text });
    }
  }

  const { news, byHand } = outcome?.state === state ? outcome : { news: '', byHand: '' };
  return (
    <div class="button-row lab-sharing">
      <button type="button" onClick={() => copy('Link', String)}>
        Copy link
      </button>
      <button
        type="button"
        onClick={() => copy('Embed code', (link) => embedCode(link, linked, frameHeights(figure.current!)))}
      >
        Copy embed code
      </button>
      <span class="lab-aside" role="status">
        {news}
      </span>
      {byHand && (
        <input
          class="typed"
          aria-label="Text to copy"
          readOnly
          value={byHand}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
    </div>
  );
}
