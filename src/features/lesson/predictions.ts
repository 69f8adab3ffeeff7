import { handleOf, whenNear } from './figures.ts';
import { watchAnchor } from './folds.ts';

const TURNS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** In a group of radio buttons an arrow key chooses. Here that would answer for a reader who only looks through them. */
function browseWithoutChoosing(choices: HTMLInputElement[]): void {
  for (const [index, choice] of choices.entries()) {
    choice.onkeydown = (event) => {
      if (event.key === 'Enter') choice.click();
      if (!(event.key in TURNS)) return;
      event.preventDefault();
      choices.at((index + TURNS[event.key]) % choices.length)!.focus();
    };
  }
}

function watchPrediction(prediction: HTMLElement): void {
  const question = prediction.querySelector('.predict')!;
  const figure = prediction.querySelector(':scope > .figure');
  const action = (name: string): HTMLElement | null => question.querySelector(`[data-action="${name}"]`);
  const isHeld = (): boolean => !prediction.classList.contains('answered');

  async function stageFigure(): Promise<void> {
    if (!figure) return;
    (await handleOf(figure)).stage({ heldBack: isHeld() });
    for (const control of figure.querySelectorAll<HTMLElement>('.sliders, .handle')) control.inert = isHeld();
  }

  function reveal(verdict = ''): void {
    prediction.classList.add('answered');
    for (const button of question.querySelectorAll('[data-action]')) button.ariaDisabled = 'true';
    const unseen = Object.assign(document.createElement('span'), { className: 'sr-only' });
    unseen.append(' The answer follows.');
    question.querySelector('[role="status"]')!.replaceChildren(verdict, unseen);
    void stageFigure();
  }

  async function offerSketch(): Promise<void> {
    const { createSketch } = await import('./Sketch.tsx');
    const [compare, clear] = [action('compare')!, action('clear')!];
    const sketch = createSketch(JSON.parse(prediction.dataset.sketch!), (isDrawn) => {
      compare.ariaDisabled = clear.ariaDisabled = String(!isDrawn);
    });
    compare.onclick = () => void (compare.ariaDisabled === 'false' && reveal());
    clear.onclick = () => void (isHeld() && sketch.clear());
    (await handleOf(figure!)).stage({ Sketch: sketch.Sketch });
  }

  browseWithoutChoosing([...question.querySelectorAll('input')]);
  question.addEventListener('change', ({ target }) =>
    reveal((target as Element).closest('label')!.querySelector('.predict-verdict')!.ariaLabel!),
  );
  action('skip')!.onclick = () => reveal();
  if (figure)
    whenNear(figure, () => Promise.all([stageFigure(), prediction.dataset.sketch && offerSketch()]));
  // A link to something in the answer must arrive.
  watchAnchor((target) => {
    if (!isHeld() || !prediction.querySelector(':scope > .predict-answer')!.contains(target)) return;
    reveal();
    target.scrollIntoView();
  });
}

/** Holds back the answer of each prediction until the reader has chosen, sketched or skipped. */
export function watchPredictions(): void {
  document.querySelectorAll<HTMLElement>('.prediction').forEach(watchPrediction);
}
