import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

/** One page of a list that may be thousands long, and the buttons that turn it. A new list opens at its start. */
export function usePages<Each>(list: Each[], size: number): [Each[], VNode | false] {
  const [place, setPlace] = useState({ list, start: 0 });
  const start = place.list === list ? place.start : 0;
  const end = Math.min(start + size, list.length);
  const turn = (label: string, to: number): VNode => {
    const exists = to >= 0 && to < list.length;
    return (
      <button type="button" aria-disabled={!exists} onClick={() => exists && setPlace({ list, start: to })}>
        {label}
      </button>
    );
  };
  return [
    list.slice(start, end),
    list.length > size && (
      <div class="button-row page-turner">
        {turn('Previous', start - size)}
        <span aria-live="polite">{`${start + 1}–${end} of ${list.length}`}</span>
        {turn('Next', end)}
      </div>
    ),
  ];
}
