/** Calls `onArrive` with the target of the address's anchor, now and whenever a link leads to another. */
export function watchAnchor(onArrive: (target: Element) => void): void {
  const arrive = (): void => {
    const target = document.querySelector(':target');
    if (target) onArrive(target);
  };
  // On a page that is still loading, the browser may not have looked for the target yet.
  for (const type of ['hashchange', 'load']) addEventListener(type, arrive);
  arrive();
}

/** The newest browsers open a fold by themselves for an anchor, and by fold.css for paper. This serves the others. */
export function watchFolds(): void {
  const closedFolds = (): HTMLDetailsElement[] => [
    ...document.querySelectorAll<HTMLDetailsElement>('.fold:not([open])'),
  ];
  watchAnchor((target) => {
    for (const fold of closedFolds().filter((each) => each.contains(target))) {
      fold.open = true;
      target.scrollIntoView();
    }
  });
  addEventListener('beforeprint', () => {
    for (const fold of closedFolds()) {
      fold.open = true;
      addEventListener('afterprint', () => (fold.open = false), { once: true });
    }
  });
}
