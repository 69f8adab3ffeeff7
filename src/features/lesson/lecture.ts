import { plainText } from '../../figures/runtime/notation.tsx';
import type { FigureState } from '../../figures/runtime/state.ts';
import { copyOf, copyOfFigure, elementFrom } from './copies.ts';
import { handleOf, setCompact } from './figures.ts';
import { figureIdOf } from './phrases.ts';
import { stepsOf } from './steps.ts';

// A dialog cannot itself take the whole screen, so the element inside it does.
const DIALOG = `<dialog class="lecture" aria-label="Full screen"><div class="lecture-screen">
  <div class="lecture-slide" tabindex="-1" autofocus>
    <div class="stage-bar">
      <button type="button" class="quiet" data-turn="-1" aria-label="Previous">‹</button>
      <button type="button" class="quiet" data-turn="1" aria-label="Next">›</button>
      <span class="stage-place" aria-live="polite"></span>
      <button type="button" class="quiet stage-controls">Controls</button>
      <button type="button" class="quiet lecture-close">Close</button>
    </div>
    <div class="lecture-text" tabindex="0" hidden></div>
    <div class="lecture-figure"></div>
  </div>
</div></dialog>`;

/** A slide is laid out for a screen of this many pixels, and then magnified to fill the real one. */
const SLIDE = { width: 850, height: 478 };
/** A clicker sends these, and they turn the slide wherever the focus is. */
const PAGE_KEYS: Record<string, number> = { PageDown: 1, PageUp: -1 };
/** These turn it unless a control has a use for them. */
const ARROW_KEYS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
/** How much of a long step's visible text one press scrolls past. */
const SCROLLED_SHARE = 0.8;

interface Slide {
  title: string;
  change: FigureState;
  step?: HTMLElement;
}

function turnOf({
  key,
  target,
  defaultPrevented,
  altKey,
  ctrlKey,
  metaKey,
}: KeyboardEvent): number | undefined {
  if (altKey || ctrlKey || metaKey) return undefined;
  const isTaken = defaultPrevented || (target as Element).matches('input, select');
  return PAGE_KEYS[key] ?? (isTaken ? undefined : ARROW_KEYS[key]);
}

/** Fills the screen, by the browser's full screen where it has one and else by the window. */
function fillScreen(dialog: HTMLDialogElement, onClose: () => void): void {
  const screen = dialog.firstElementChild as HTMLElement;
  const sizing = new ResizeObserver(([{ contentRect }]) => {
    const zoom = Math.min(contentRect.width / SLIDE.width, contentRect.height / SLIDE.height);
    screen.style.setProperty('--zoom', String(Math.max(1, zoom)));
    screen.style.setProperty('--slide-height', `${contentRect.height / Math.max(1, zoom)}px`);
  });
  document.querySelector('main')!.append(dialog);
  dialog.showModal();
  sizing.observe(screen);
  screen.requestFullscreen?.().catch(() => {});
  screen.onfullscreenchange = () => void (document.fullscreenElement || dialog.close());
  dialog.onclose = () => {
    sizing.disconnect();
    dialog.remove();
    onClose();
  };
}

/** Shows a figure, or a passage with its pinned figure, on the whole screen: first its steps, then its presets. */
export async function openLecture(source: HTMLElement): Promise<void> {
  const original = source.querySelector('.figure') ?? source;
  const { data, state } = await handleOf(original);
  if (document.querySelector('.lecture')) return;
  const steps = stepsOf(source);
  const slides: Slide[] = steps.map((step, index) => ({
    title: `Step ${index + 1} of ${steps.length}`,
    change: JSON.parse(step.dataset.state!),
    step,
  }));
  if (!steps.length)
    slides.push({ title: original.querySelector('.figure-label')?.textContent ?? '', change: state() });
  slides.push(...data.presets.map(({ label, ...change }) => ({ title: plainText(label), change })));

  const dialog = elementFrom<HTMLDialogElement>(DIALOG);
  const find = (selector: string): HTMLElement => dialog.querySelector(selector)!;
  const [text, controls] = [find('.lecture-text'), find('.stage-controls')];
  const turns = [...dialog.querySelectorAll<HTMLElement>('[data-turn]')];
  const figure = copyOfFigure(original);
  setCompact(figure, controls, steps.length > 0);
  find('.lecture-figure').append(figure);
  const live = await handleOf(figure);
  let current = steps.findIndex((step) => step.querySelector('[aria-current]'));

  function enter(index: number): void {
    if (!slides[index]) return;
    current = index;
    const { title, change, step } = slides[index];
    find('.stage-place').textContent = title;
    for (const turn of turns) turn.ariaDisabled = String(!slides[index + Number(turn.dataset.turn)]);
    text.hidden = !step;
    text.replaceChildren(step ? copyOf(step) : '');
    text.style.counterReset = `step ${index}`;
    text.scrollTop = 0;
    live.stage({ resetTo: change });
    live.show(change);
  }

  dialog.onkeydown = (event) => {
    const turn = turnOf(event);
    if (!turn) return;
    event.preventDefault();
    // A step that is longer than the screen is read to its end first.
    const { scrollTop } = text;
    text.scrollTop += turn * SCROLLED_SHARE * text.clientHeight;
    if (text.scrollTop !== scrollTop) return;
    // The focus would be lost with the step that holds it.
    if (text.contains(document.activeElement)) find('.lecture-slide').focus();
    enter(current + turn);
  };
  dialog.onclick = (event) => {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    if (!link.dataset.show) return dialog.close();
    event.preventDefault();
    if (figureIdOf(link) === original.id) live.show(JSON.parse(link.dataset.show));
  };
  for (const turn of turns) turn.onclick = () => enter(current + Number(turn.dataset.turn));
  controls.onclick = () => setCompact(figure, controls, controls.ariaExpanded === 'true');
  find('.lecture-close').onclick = () => dialog.close();
  live.stage({ enlarged: true });
  enter(Math.max(0, current));
  fillScreen(dialog, live.destroy);
}
