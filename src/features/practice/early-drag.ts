/** Until `signal` says that the exercise is alive, an element follows the pointer, and `record` hears of the drag. */
export function followEarlyDrag(
  press: PointerEvent,
  dragged: HTMLElement,
  signal: AbortSignal,
  record: (event: PointerEvent) => void,
): void {
  const { style } = dragged;
  const before = style.transform;
  const released = new AbortController();
  const pressed = press.target as Element;
  record(press);
  // The live exercise takes over a drag that is still under way.
  pressed.setPointerCapture(press.pointerId);
  signal.addEventListener('abort', () => {
    released.abort();
    style.transform = '';
  });
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    addEventListener(
      type,
      (event) => {
        if (event.pointerId !== press.pointerId) return;
        record(event);
        if (type !== 'pointermove') return released.abort();
        const across = dragged.matches('.handle') ? event.pageX - press.pageX : 0;
        style.transform = `${before} translate(${across}px, ${event.pageY - press.pageY}px)`;
      },
      { signal: released.signal },
    );
  }
}
