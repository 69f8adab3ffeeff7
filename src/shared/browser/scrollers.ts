let observer: ResizeObserver | undefined;

/** A formula or table that overflows scrolls in its own box. Only then should the keyboard stop at it. */
export function watchScrollers(within: ParentNode = document): void {
  observer ??= new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const box = target.closest('.display-math, .scrolls');
      if (!box) continue;
      if (box.scrollWidth > box.clientWidth) box.setAttribute('tabindex', '0');
      else box.removeAttribute('tabindex');
    }
  });
  // The content too, since it grows when its fonts arrive.
  for (const element of within.querySelectorAll(
    ':is(.display-math, .scrolls), :is(.display-math, .scrolls) > *',
  )) {
    observer.observe(element);
  }
}
