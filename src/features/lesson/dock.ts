import type { FigureState } from '../../figures/runtime/state.ts';
import { showNotice } from '../../shared/browser/notice.ts';
import { copyOfFigure, elementFrom } from './copies.ts';
import { elementAt } from './element-at.ts';
import { handleOf, headerBottom, setCompact } from './figures.ts';

const SHEET = `<div class="dock" role="dialog" tabindex="-1">
  <div class="stage-bar">
    <a class="dock-source"></a>
    <button type="button" class="quiet stage-controls">Controls</button>
    <button type="button" class="quiet dock-close">Close</button>
  </div>
</div>`;

interface Dock {
  /** The address of the figure that it shows. */
  href: string;
  figure: HTMLElement;
  /** Stays with this phrase from now on. */
  serve(phrase: HTMLElement): void;
  close(): void;
}

let dock: Dock | undefined;
let newestPhrase: HTMLElement | undefined;

function openDock(original: Element, first: HTMLAnchorElement): Dock {
  const sheet = elementFrom(SHEET);
  const figure = copyOfFigure(original);
  const controls = sheet.querySelector<HTMLElement>('.stage-controls')!;
  const source = sheet.querySelector('a')!;
  let phrase: HTMLElement = first;
  const leaving = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting || close());

  function close(): void {
    if (sheet.contains(document.activeElement)) phrase.focus({ preventScroll: true });
    leaving.disconnect();
    sheet.remove();
    dock = undefined;
    void handleOf(figure).then(({ destroy }) => destroy());
  }

  function serve(next: HTMLElement): void {
    phrase = next;
    leaving.disconnect();
    leaving.observe(phrase);
    sheet.focus({ preventScroll: true });
  }

  sheet.ariaLabel = original.querySelector('.figure-label')?.textContent ?? 'Figure';
  Object.assign(source, { href: first.href, textContent: `Go to ${sheet.ariaLabel}`, onclick: close });
  sheet.querySelector<HTMLElement>('.dock-close')!.onclick = close;
  sheet.onkeydown = ({ key }) => void (key === 'Escape' && close());
  controls.onclick = () => setCompact(figure, controls, controls.ariaExpanded === 'true');
  setCompact(figure, controls, true);
  const { top, bottom } = first.getBoundingClientRect();
  const [above, below] = [top - headerBottom(), innerHeight - bottom];
  sheet.classList.toggle('above', above > below);
  sheet.style.setProperty('--free', `${Math.max(above, below)}px`);
  sheet.append(figure);
  document.querySelector('main')!.append(sheet);
  return { href: first.href, figure, serve, close };
}

/** Shows the figure of a phrase in a sheet at the edge of the screen, until it is closed or the phrase is scrolled away. */
export async function showInDock(phrase: HTMLAnchorElement, change: FigureState): Promise<void> {
  newestPhrase = phrase;
  if (dock?.href !== phrase.href) {
    const original = await elementAt(phrase).catch(() => undefined);
    if (phrase !== newestPhrase) return;
    if (!original)
      return showNotice('That figure is in another part of the lesson, which could not be loaded.');
    dock?.close();
    dock = openDock(original, phrase);
  }
  dock.serve(phrase);
  (await handleOf(dock.figure)).show(change);
}
