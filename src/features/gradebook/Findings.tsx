import type { VNode } from 'preact';
import type { Finding } from '../../assessment/gradebook/findings.ts';
import { usePages } from '../homework/use-pages.tsx';
import { usePrinting } from '../../shared/browser/use-printing.ts';

/** One kind of thing to look into. A short list stands open. */
export function Findings({ title, list }: { title: string; list: Finding[] }): VNode {
  const [page, turner] = usePages(list, 20);
  const isPrinting = usePrinting();
  return (
    <details class="findings" open={isPrinting || list.length <= 3}>
      <summary>{`${title} (${list.length})`}</summary>
      <ul>
        {(isPrinting ? list : page).map(({ subject, reason }) => (
          <li>
            <bdi>{subject}</bdi>
            <span class="muted">{reason}</span>
          </li>
        ))}
      </ul>
      {turner}
    </details>
  );
}
