import { toChildArray, type ComponentChildren, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { Notation } from '../../runtime/notation.tsx';
import { PanelsContext } from '../../runtime/panels-context.ts';
import { useChoice } from './use-choice.ts';

interface PanelProps {
  /** The text of its tab, in a word or two. A figure's only panel needs none. */
  name?: string;
  children: ComponentChildren;
}

/** One plot with its key. A figure has up to three. */
export function Panel({ children }: PanelProps): VNode {
  return <>{children}</>;
}

/** All that changes its length as the figure changes. It comes last, where it can push no control away. */
export function Words({ children }: { children: ComponentChildren }): VNode {
  return <div class="figure-words">{children}</div>;
}

interface PanelsProps {
  /** Each `Panel`, then the controls, then the `Words`. */
  children: ComponentChildren;
  /**
   * On a wide screen, `beside` puts all else to the right of the first panel, `even` sets two panels side by side over
   * the rest, and `column` keeps to the width of the text.
   */
  wide?: 'beside' | 'even' | 'column';
}

/**
 * The layout of every figure. It keeps the controls on one screen with the plots. On a narrow screen one panel is large,
 * and the others are live miniatures beside the tabs that choose it. The style sheet alone knows the width.
 */
export function Panels({ children, wide = 'beside' }: PanelsProps): VNode {
  const { presets, panel = 1 } = useContext(PanelsContext);
  const all = toChildArray(children) as VNode<PanelProps>[];
  const [panels, words] = [Panel, Words].map((type) => all.filter((child) => child.type === type));
  const controls = all.filter((child) => !panels.includes(child) && !words.includes(child));
  const [wanted, choose] = useChoice(panel - 1);
  const chosen = Math.min(wanted, panels.length - 1);
  const isBare = !controls.length && !words.length;

  return (
    <div class={`panels ${isBare && panels.length < 2 ? 'column' : wide}`} data-panels={panels.length}>
      <div class="figure-screen">
        {panels.length > 1 && (
          <div class="panel-tabs" role="group" aria-label="Plot to enlarge">
            {panels.map(({ props }, index) => (
              <button type="button" aria-pressed={index === chosen} onClick={() => choose(index)}>
                {props.name}
              </button>
            ))}
          </div>
        )}
        {panels.map((each, index) => (
          // Only a miniature takes the click itself, as its plot lets the pointer through.
          <div
            class={index === chosen ? 'panel chosen' : 'panel'}
            onClick={({ target, currentTarget }) => target === currentTarget && choose(index)}
          >
            {each}
          </div>
        ))}
        <div class="figure-controls">
          {controls}
          {presets}
        </div>
      </div>
      {words}
    </div>
  );
}

interface StatusProps {
  text: string;
  /** The text is not final yet: a screen reader waits, and so can a test. */
  busy?: boolean;
}

/** The figure's state in words. A point stays on one line. */
export function Status({ text, busy = false }: StatusProps): VNode {
  return (
    <p class="figure-status" role="status" aria-busy={busy}>
      <Notation text={text.trim().replace(/(?<=\([^ ()]+,) (?=[^ ()]+\))/g, '\u00a0')} />
    </p>
  );
}
