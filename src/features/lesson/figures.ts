import { loadWidget } from '../../figures/catalogue/load-widget.ts';
import type { FigureHandle } from '../../figures/runtime/hydrate.tsx';
import type { FigureData } from '../../figures/runtime/LiveFigure.tsx';
import type { Widget } from '../../figures/runtime/state.ts';
import { nextTask } from '../../shared/next-task.ts';

const hydrated = new WeakMap<Element, Promise<FigureHandle>>();

/** Loading the code, reading the model and drawing each get a task of their own, so that a tap can come between them. */
async function prepare({ widget, initial: { model } }: FigureData): Promise<Widget> {
  const [Widget, { loadSystem }] = await Promise.all([
    loadWidget(widget),
    import('../../solver/model/system.ts'),
  ]);
  await nextTask();
  if (typeof model === 'string') loadSystem(model);
  await nextTask();
  return Widget;
}

async function hydrate(figure: Element): Promise<FigureHandle> {
  const [{ hydrateFigure }, { findRoute }] = await Promise.all([
    import('../../figures/runtime/hydrate.tsx'),
    import('../../figures/parts/model/find-route.ts'),
  ]);
  return hydrateFigure(figure.querySelector('.figure-mount')!, prepare, findRoute);
}

/** Hydrates a figure, the first time that it is asked for. */
export function handleOf(figure: Element): Promise<FigureHandle> {
  if (!hydrated.has(figure)) hydrated.set(figure, hydrate(figure));
  return hydrated.get(figure)!;
}

/** Calls `onNear` once, shortly before an element is scrolled into view. */
export function whenNear(element: Element, onNear: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      onNear();
    },
    { rootMargin: '800px' },
  );
  observer.observe(element);
}

/** Shows only a figure's plot, or all of it, and has the button that switches between the two say which. */
export function setCompact(figure: Element, toggle: Element, isCompact: boolean): void {
  figure.classList.toggle('compact', isCompact);
  figure.querySelector<HTMLElement>('.figure-mount')!.style.minHeight = '';
  toggle.ariaExpanded = String(!isCompact);
}

/** How far down the screen the site's header reaches. */
export function headerBottom(): number {
  return document.querySelector('.site-header')?.getBoundingClientRect().bottom ?? 0;
}

export function watchFigures(): void {
  for (const figure of document.querySelectorAll('.figure')) whenNear(figure, () => void handleOf(figure));
}
