import { h, render } from 'preact';
import { Notation } from '../../../figures/runtime/notation.tsx';

/** Every office suite has this face or one of the same widths. */
export const FONT = "'Times New Roman', 'Liberation Serif', Times, serif";

function element(className: string, ...children: Node[]): HTMLElement {
  const made = Object.assign(document.createElement('div'), { className });
  made.append(...children);
  return made;
}

/** On the page a time series borrows its key from the colours of the plane's axes. On paper it needs its own. */
function keyToSeries(figure: HTMLElement): HTMLElement {
  const key = Object.assign(document.createElement('ul'), { className: 'legend' });
  for (const tone of ['prey', 'predator']) {
    const label = figure.querySelector(`.axis-label.${tone}`);
    if (!label) continue;
    const item = key.appendChild(document.createElement('li'));
    item.innerHTML = `<svg viewBox="-8 -6 16 12" width="16" height="12"><path class="line ${tone}" d="M-8 0h16"/></svg><span></span>`;
    for (const run of label.children) {
      const tag = run.hasAttribute('font-size') ? 'sub' : run.hasAttribute('font-style') ? 'i' : 'span';
      item.lastChild!.appendChild(document.createElement(tag)).textContent = run.textContent;
    }
  }
  return key;
}

/** Copies of a figure's plots and keys, laid out for paper: the same on every screen and in either theme. */
export function layOut(figure: HTMLElement, caption: string[]): HTMLElement {
  const cells: HTMLElement[] = [];
  for (const part of figure.querySelectorAll('.plot, .legend')) {
    if (part.matches('.plot')) cells.push(element('sheet-cell'));
    cells.at(-1)?.append(part.cloneNode(true));
  }
  if (!cells.length) throw new Error('The figure shows no plot.');
  for (const cell of cells) {
    const isSeries = cell.querySelector('svg[aria-label^="Time series"], svg[aria-label^="Iterates"]');
    if (isSeries && !cell.querySelector('.legend')) cell.append(keyToSeries(figure));
  }
  const words = element('sheet-caption');
  render(
    caption.map((text) => h(Notation, { text })),
    words,
  );
  const sheet = element('save-sheet', ...cells, words);
  sheet.style.fontFamily = FONT;
  sheet.inert = true;
  return sheet;
}
