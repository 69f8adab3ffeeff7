import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Turn } from './Turn.tsx';

/** One page of a list that may be thousands long, and the buttons that turn it. A new list opens at its start. */
export function usePages<Each>(list: Each[], size: number): [Each[], VNode | false] {
  const [place, setPlace] = useState({ list, start: 0 });
  const start = place.list === list ? place.start : 0;
  const end = Math.min(start + size, list.length);
  const turnTo = (to: number) => () => setPlace({ list, start: to });
  return [
    list.slice(start, end),
    list.length > size && (
      <div class="button-row page-turner">
        <Turn label="Previous" can={start > 0} onTurn={turnTo(start - size)} />
        <span aria-live="polite">{`${start + 1}–${end} of ${list.length}`}</span>
        <Turn label="Next" can={end < list.length} onTurn={turnTo(end)} />
      </div>
    ),
  ];
}
