/** A copy that can stand on the same page as the original. */
export function copyOf(element: Element): HTMLElement {
  const copy = document.importNode(element, true) as HTMLElement;
  for (const each of [copy, ...copy.querySelectorAll('[id]')]) each.removeAttribute('id');
  return copy;
}

/** A second figure with the same data, not yet drawn. The first stays in its place, so the text does not move. */
export function copyOfFigure(figure: Element): HTMLElement {
  const copy = copyOf(figure);
  const mount = copy.querySelector('.figure-mount')!;
  mount.replaceWith(Object.assign(document.createElement('div'), { className: mount.className }));
  return copy;
}

/** Makes an element from markup that is written in the source. */
export function elementFrom<Made extends HTMLElement>(html: string): Made {
  return document.createRange().createContextualFragment(html).firstElementChild as Made;
}
