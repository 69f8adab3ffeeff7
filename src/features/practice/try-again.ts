import { isDueAgain } from '../../assessment/progress/progress.ts';
import { AGAIN, onProgress } from './changes.ts';
import { readEntry } from './store.ts';

const list = document.querySelector('.try-again > div')!;
const links = [...document.querySelectorAll<HTMLAnchorElement>('a[data-exercise]')];

function isDue({ dataset }: HTMLAnchorElement): boolean {
  const entry = readEntry(dataset.exercise!);
  return entry !== undefined && isDueAgain(entry);
}

function linkToNewNumbers(link: HTMLAnchorElement): HTMLAnchorElement {
  const copy = link.cloneNode(true) as HTMLAnchorElement;
  for (const name of ['id', 'data-forward']) copy.removeAttribute(name);
  copy.search = `${AGAIN}=${link.dataset.exercise}`;
  return copy;
}

const showDue = (): void => list.replaceChildren(...links.filter(isDue).map(linkToNewNumbers));

showDue();
onProgress(showDue);
