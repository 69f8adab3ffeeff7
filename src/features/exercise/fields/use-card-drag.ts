import { useEffect, useRef, useState } from 'preact/hooks';

/** The cards keep their places in the document until one is dropped: a finger would lose an element that moved. */
export interface CardDrag {
  from: number;
  to: number;
  /** In pixels, for each card. */
  shifts: number[];
}

/** In pixels: how near the screen's edge a held card scrolls the page, and by how much in a frame. */
const EDGE = 70;
const SCROLL_STEP = 9;
/** In pixels. Until a card has moved this far, it is only being pressed. */
const SLOP = 6;

/** Where the cards stand when one has been pulled by `pull` pixels. It passes another when its edge passes that one's middle. */
function arrange(boxes: DOMRect[], from: number, pull: number): CardDrag {
  const { top, bottom, height } = boxes[from];
  const shift = Math.max(boxes[0].top - top, Math.min(boxes.at(-1)!.bottom - bottom, pull));
  const ways = boxes.map((box, place) => {
    const middle = box.top + box.height / 2;
    return place > from && bottom + shift > middle ? -1 : place < from && top + shift < middle ? 1 : 0;
  });
  const room = height + boxes[1].top - boxes[0].bottom;
  return {
    from,
    to: ways.reduce<number>((to, way) => to - way, from),
    shifts: ways.map((way, place) => (place === from ? shift : way * room)),
  };
}

/** Gives the drag under way, and the handler that starts one on a card of a list. */
export function useCardDrag(
  onDrop: (from: number, to: number) => void,
): [CardDrag | undefined, (press: PointerEvent, from: number) => void] {
  const [drag, setDrag] = useState<CardDrag>();
  const held = useRef<AbortController>();
  useEffect(() => () => held.current?.abort(), []);

  function start(press: PointerEvent, from: number): void {
    held.current?.abort();
    const holding = (held.current = new AbortController());
    const { signal } = holding;
    const cards = (press.currentTarget as Element).parentElement!.children;
    const boxes = [...cards].map((card) => card.getBoundingClientRect());
    const origin = press.clientY + scrollY;
    let pointer = press.clientY;
    const now = (): CardDrag => arrange(boxes, from, pointer + scrollY - origin);

    function scrollAtEdges(): void {
      if (signal.aborted) return;
      const way = Math.sign(pointer + scrollY - origin);
      const pull = Math.abs(pointer + scrollY - origin);
      const canGoOn = pull > SLOP && Math.abs(now().shifts[from]) >= pull;
      if (canGoOn && (way < 0 ? pointer < EDGE : pointer > innerHeight - EDGE))
        scrollBy({ top: way * SCROLL_STEP, behavior: 'instant' });
      requestAnimationFrame(scrollAtEdges);
    }
    function end(): void {
      holding.abort();
      setDrag(undefined);
    }
    const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', act: () => void): void =>
      addEventListener(
        type,
        (event) => {
          if (event.pointerId !== press.pointerId) return;
          pointer = event.clientY;
          act();
        },
        { signal },
      );
    on('pointermove', () => setDrag(now()));
    on('pointercancel', end);
    on('pointerup', () => {
      end();
      if (now().to !== from) onDrop(from, now().to);
    });
    addEventListener('scroll', () => setDrag(now()), { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
    scrollAtEdges();
  }
  return [drag, start];
}
