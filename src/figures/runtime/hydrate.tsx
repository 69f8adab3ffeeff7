import { hydrate, type VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { LiveFigure, type FigureData } from './LiveFigure.tsx';
import { applyChange, type FigureState, type Widget } from './state.ts';

/** Sets a figure to its opening state with a change applied. */
export type ShowState = (change: FigureState) => void;

/** A figure grows with its words but does not shrink again, or the whole page below it would bob up and down. */
function holdHeight(mount: HTMLElement): void {
  const { style } = mount;
  new ResizeObserver(([{ contentRect }]) => (style.minHeight = `${contentRect.height}px`)).observe(mount);
  addEventListener('resize', () => (style.minHeight = ''));
}

/** Hydrates the picture in `mount`, from the data that the build left after it. */
export async function hydrateFigure(
  mount: HTMLElement,
  loadWidget: (name: string) => Promise<Widget>,
): Promise<ShowState> {
  const data = JSON.parse(mount.nextElementSibling?.textContent ?? '') as FigureData;
  const Widget = await loadWidget(data.widget);
  let show: ShowState;

  function Hydrated(): VNode {
    const [state, setState] = useState(data.initial);
    const [active, setActive] = useState(false);
    show = (change) => setState(applyChange(data.initial, change));
    useLayoutEffect(() => {
      const observer = new IntersectionObserver((entries) => setActive(entries.at(-1)!.isIntersecting), {
        rootMargin: '200px',
      });
      observer.observe(mount);
      mount.dataset.hydrated = '';
      return () => observer.disconnect();
    }, []);
    return (
      <LiveFigure
        {...data}
        Widget={Widget}
        opensAs={data.widget}
        state={state}
        onChange={setState}
        active={active}
      />
    );
  }

  hydrate(<Hydrated />, mount);
  holdHeight(mount);
  return (change) => show(change);
}
