import { loadWidget } from '../../figures/catalogue/load-widget.ts';
import type { FigureState } from '../../figures/runtime/state.ts';
import type { ShowState } from '../../figures/runtime/hydrate.tsx';

const hydrated = new Map<Element, Promise<ShowState>>();

function hydrateOnce(figure: Element): Promise<ShowState> {
  const mount = figure.querySelector<HTMLElement>('.figure-mount')!;
  const hydrating =
    hydrated.get(figure) ??
    import('../../figures/runtime/hydrate.tsx').then(({ hydrateFigure }) => hydrateFigure(mount, loadWidget));
  hydrated.set(figure, hydrating);
  return hydrating;
}

export async function showInFigure(figure: Element, change: FigureState): Promise<void> {
  (await hydrateOnce(figure))(change);
}

/** Scrolls to a figure that is out of sight, and leaves a way back to the phrase that led there. */
function visit(figure: Element, from: HTMLElement): void {
  const { top, height } = figure.getBoundingClientRect();
  if (top >= 0 && top + height / 2 < innerHeight) return;
  document.querySelector('.way-back')?.remove();
  const back = document.createElement('button');
  back.className = 'way-back primary';
  back.textContent = 'Back to the text';
  back.onclick = () => {
    back.remove();
    from.focus({ preventScroll: true });
    from.scrollIntoView({ block: 'center' });
  };
  figure.prepend(back);
  back.focus({ preventScroll: true });
  figure.scrollIntoView({ block: 'start' });
}

/** Hydrates each figure as it nears the screen, and lets phrases set figures. */
export function watchFigures(): void {
  const nearing = new IntersectionObserver(
    (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && hydrateOnce(target)),
    { rootMargin: '800px' },
  );
  for (const figure of document.querySelectorAll('.figure')) nearing.observe(figure);

  for (const phrase of document.querySelectorAll<HTMLAnchorElement>('a[data-show]')) {
    phrase.addEventListener('click', (event) => {
      event.preventDefault();
      const figure = document.getElementById(phrase.hash.slice(1))!;
      void showInFigure(figure, JSON.parse(phrase.dataset.show!));
      visit(figure, phrase);
    });
  }
}
