import { partToContinue, READING_VERSION, type Reading } from '../../assessment/progress/reading.ts';
import { onProgress } from './changes.ts';
import { mergeReadingIntoStore, storedReadings } from './reading-store.ts';

/** Turns the home page's first button into one that goes on from where the reader stopped. */
function offerToContinue(button: HTMLAnchorElement, readings: Map<string, Reading>): void {
  const segments = [...document.querySelectorAll<HTMLElement>('[data-part-id]')];
  const id = partToContinue(
    segments.map(({ dataset }) => dataset.partId!),
    readings,
  );
  const segment = segments.find(({ dataset }) => dataset.partId === id);
  if (!segment) return;
  const card = segment.closest('.card')!;
  button.href = new URL(segment.dataset.path!, card.querySelector('a')!.href).href;
  button.textContent = `Continue: ${segment.title}`;
}

function showReadings(): void {
  const readings = storedReadings();
  for (const part of document.querySelectorAll<HTMLElement>('[data-part-id]'))
    part.toggleAttribute('data-read', readings.get(part.dataset.partId!)?.read ?? false);
  for (const count of document.querySelectorAll('.parts-read'))
    count.querySelector('b')!.textContent = String(count.querySelectorAll('[data-read]').length);
  const button = document.querySelector<HTMLAnchorElement>('a[data-continue]');
  if (button) offerToContinue(button, readings);
}

/** A part is begun when its opening is seen, and read when its end is seen after that. */
function recordReading(part: HTMLElement): void {
  const id = part.dataset.reading!;
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting, target } of entries) {
      const isEnd = target.matches('.part-end');
      if (!isIntersecting || (isEnd && !storedReadings().has(id))) continue;
      mergeReadingIntoStore(id, { version: READING_VERSION, read: isEnd, visitedAt: Date.now() });
      showReadings();
    }
  });
  for (const edge of part.querySelectorAll('.part-opening, .part-end')) observer.observe(edge);
}

/** Keeps the page's marks of the parts that are read true, and adds to them. */
export function watchReading(): void {
  const part = document.querySelector<HTMLElement>('[data-reading]');
  if (part) recordReading(part);
  showReadings();
  onProgress(showReadings);
}
