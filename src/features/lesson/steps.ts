import { handleOf, headerBottom, setCompact, whenNear } from './figures.ts';
import { PHRASE_SHOWN } from './phrases.ts';

/** Where the eye is taken to be, as a share of the room for text from its top. */
const READING_LINE = 0.4;
/** A step that was chosen, or a figure that the reader changed, stays until the page has moved this share of the screen. */
const HOLD = 0.25;
/** On any smaller screen the pinned figure shows only its plot. It is the same as in stage.css. */
const ROOMY = '(min-width: 62rem) and (min-height: 36rem)';

/** The steps of a proof or a walkthrough, without those of another inside it. */
export const stepsOf = (passage: Element): HTMLElement[] => [
  ...passage.querySelectorAll<HTMLElement>(':scope > .steps > .step'),
];

/** A table cannot shrink as a plot does, so its sheet scrolls to the rows that a step lights. */
function scrollToLit(sheet: Element): void {
  const lit = sheet.querySelector('.lit');
  if (!lit) return;
  const middle = sheet.getBoundingClientRect().top + sheet.clientHeight / 2;
  sheet.scrollTop += lit.getBoundingClientRect().bottom - middle;
}

function watchPassage(passage: HTMLElement): void {
  const steps = stepsOf(passage);
  const figure = passage.querySelector('.figure');
  if (!figure || !steps.length) return;
  const stage = passage.querySelector(':scope > .stage');
  const turns = [...(stage?.querySelectorAll<HTMLElement>('[data-turn]') ?? [])];
  const controls = stage?.querySelector('.stage-controls');
  const roomy = matchMedia(ROOMY);
  let current = -1;
  let heldAt: number | undefined;
  /** The browser is scrolling the focus into view, which is not the reader moving on. */
  let isFocusMoving = false;

  const hold = (): number => (heldAt = scrollY);
  const collapse = (): unknown => controls && setCompact(figure, controls, !roomy.matches);

  function enter(index: number): void {
    current = index;
    for (const [each, step] of steps.entries())
      step.querySelector('.step-title')!.ariaCurrent = each === index ? 'step' : null;
    for (const turn of turns) turn.ariaDisabled = String(!steps[index + Number(turn.dataset.turn)]);
    stage?.querySelector('.stage-place')!.replaceChildren(`Step ${index + 1} of ${steps.length}`);
    const change = JSON.parse(steps[index].dataset.state!);
    void handleOf(figure!).then((live) => {
      live.stage({ resetTo: change });
      live.show(change);
      if (stage) requestAnimationFrame(() => scrollToLit(stage.firstElementChild!));
    });
  }

  function follow(): void {
    if (isFocusMoving || (heldAt !== undefined && Math.abs(scrollY - heldAt) < HOLD * innerHeight)) return;
    heldAt = undefined;
    const isAbove = stage && stage.getBoundingClientRect().left < steps[0].getBoundingClientRect().right;
    const top = headerBottom() + (isAbove ? stage.clientHeight : 0);
    const line = top + READING_LINE * (innerHeight - top);
    const index = Math.max(
      0,
      steps.findLastIndex((step) => step.getBoundingClientRect().top <= line),
    );
    const isPast = passage.getBoundingClientRect().bottom < line;
    if (!roomy.matches && (index !== current || isPast)) collapse();
    if (index !== current) enter(index);
  }

  function turnTo(index: number): void {
    if (!steps[index]) return;
    enter(index);
    steps[index].scrollIntoView({ behavior: 'instant' });
    hold();
  }

  for (const [index, step] of steps.entries()) {
    step.querySelector('.step-title')!.addEventListener('click', () => {
      enter(index);
      hold();
    });
    step.addEventListener('focusin', () => {
      if (index !== current) enter(index);
      isFocusMoving = true;
      requestAnimationFrame(() => {
        isFocusMoving = false;
        hold();
      });
    });
  }
  for (const turn of turns) turn.onclick = () => turnTo(current + Number(turn.dataset.turn));
  for (const type of ['input', 'pointerup', 'keyup', PHRASE_SHOWN])
    (stage ?? figure).addEventListener(type, hold);
  controls?.addEventListener('click', () => setCompact(figure, controls, controls.ariaExpanded === 'true'));
  roomy.addEventListener('change', collapse);
  collapse();

  whenNear(figure, () => {
    // A passage in a closed fold has no place on the page.
    const followIfShown = (): unknown => passage.checkVisibility() && follow();
    for (const type of ['scroll', 'resize']) addEventListener(type, followIfShown, { passive: true });
    followIfShown();
    void printAsOpened(figure);
  });
}

/** On paper each step says how it differs from the opening picture, so that is the one to print, and whole. */
async function printAsOpened(figure: Element): Promise<void> {
  const { state, jump } = await handleOf(figure);
  addEventListener('beforeprint', () => {
    const [shown, { className }] = [state(), figure];
    jump({});
    figure.classList.remove('compact');
    const restore = (): void => {
      jump(shown);
      figure.className = className;
    };
    addEventListener('afterprint', restore, { once: true });
  });
}

/** Makes the figure of each proof and walkthrough follow the step that is being read. */
export function watchSteps(): void {
  document.querySelectorAll<HTMLElement>('.proof, .walkthrough').forEach(watchPassage);
}
