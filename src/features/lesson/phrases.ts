import { handleOf, headerBottom } from './figures.ts';

/** Sent by a figure when a phrase has set it. */
export const PHRASE_SHOWN = 'phraseshown';

/** With less of its plot than this on the screen, a figure is out of sight. */
const ENOUGH_IN_SIGHT = 0.75;

export const figureIdOf = (phrase: HTMLAnchorElement): string => decodeURIComponent(phrase.hash.slice(1));

function isInSight(figure: Element): boolean {
  const plot = [...figure.querySelectorAll('.plot-area')].find((each) => each.checkVisibility()) ?? figure;
  const { top, bottom, height } = plot.getBoundingClientRect();
  const shown = Math.min(bottom, innerHeight) - Math.max(top, headerBottom());
  return plot.checkVisibility() && shown >= ENOUGH_IN_SIGHT * Math.min(height, innerHeight);
}

async function follow(phrase: HTMLAnchorElement): Promise<void> {
  const change = JSON.parse(phrase.dataset.show!);
  const figure = document.getElementById(figureIdOf(phrase));
  if (!figure || !isInSight(figure)) return (await import('./dock.ts')).showInDock(phrase, change);
  figure.dispatchEvent(new Event(PHRASE_SHOWN, { bubbles: true }));
  (await handleOf(figure)).show(change);
}

/** Lets phrases set figures. The page never moves: a figure that is out of sight comes to the reader. */
export function watchPhrases(): void {
  document.addEventListener('click', (event) => {
    const phrase = (event.target as Element).closest<HTMLAnchorElement>('a[data-show]');
    if (!phrase || event.defaultPrevented) return;
    event.preventDefault();
    void follow(phrase);
  });
}
