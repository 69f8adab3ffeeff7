import type { ComponentChildren, VNode } from 'preact';
import { Notation } from '../../runtime/notation.tsx';

interface PanelsProps {
  /** One child keeps to the text's width. Two stand side by side where there is room; further ones go below, across both. */
  children: ComponentChildren;
  /** Gives both sides the same width, for two plots. Otherwise the first is the wider. */
  even?: boolean;
}

export function Panels({ children, even }: PanelsProps): VNode {
  return <div class={even ? 'panels even' : 'panels'}>{children}</div>;
}

export function Panel({ children }: { children: ComponentChildren }): VNode {
  return <div class="panel">{children}</div>;
}

interface StatusProps {
  text: string;
  /** The text is not final yet: a screen reader waits, and so can a test. */
  busy?: boolean;
  /** Keeps room for a longer text than usual. */
  long?: boolean;
}

/** The figure's state in words. A point stays on one line. */
export function Status({ text, busy = false, long }: StatusProps): VNode {
  return (
    <p class={long ? 'figure-status long' : 'figure-status'} role="status" aria-busy={busy}>
      <Notation text={text.replace(/(?<=\([^ ()]+,) (?=[^ ()]+\))/g, '\u00a0')} />
    </p>
  );
}
