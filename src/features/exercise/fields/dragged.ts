const DRAGGED = '.handle, .ordering.movable > li';

/** The element that a press begins to drag. A finger drags only where it cannot scroll. */
export function draggedBy({ target, pointerType, button }: PointerEvent): HTMLElement | null {
  const pressed = target as Element;
  const scrolls = pointerType !== 'mouse' && getComputedStyle(pressed).touchAction !== 'none';
  return scrolls || button || pressed.closest('.movers') ? null : pressed.closest(DRAGGED);
}
