import { showInFigure } from './figures.ts';

function watchProof(proof: HTMLElement): void {
  const steps = [...proof.querySelectorAll<HTMLElement>('.step')];
  const figure = proof.querySelector<HTMLElement>('.figure');
  const titleOf = (step: Element): HTMLElement => step.querySelector('.step-title')!;

  function enter(step: HTMLElement): void {
    for (const each of steps) titleOf(each).ariaCurrent = each === step ? 'step' : null;
    if (!figure) return;
    // On a narrow screen the figure follows the current step. The step holds still while the figure moves past it.
    const before = step.getBoundingClientRect().top;
    figure.style.order = step.style.order;
    scrollBy({ top: step.getBoundingClientRect().top - before, behavior: 'instant' });
    void showInFigure(figure, JSON.parse(step.dataset.state!));
  }

  for (const [index, step] of steps.entries()) {
    step.style.order = String(index);
    titleOf(step).addEventListener('click', () => enter(step));
    step.querySelector('.step-next')!.addEventListener('click', () => {
      const next = steps[index + 1];
      enter(next);
      titleOf(next).focus({ preventScroll: true });
      next.scrollIntoView({ block: 'start' });
    });
  }
}

/** Makes each step of a proof set the proof's figure. */
export function watchProofs(): void {
  document.querySelectorAll<HTMLElement>('.proof').forEach(watchProof);
}
