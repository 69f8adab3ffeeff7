import type { VNode } from 'preact';
import type { Finding } from '../../assessment/gradebook/findings.ts';
import { usePages } from './use-pages.tsx';

/** One kind of thing to look into. A short list stands open. */
export function Findings({ title, list }: { title: string; list: Finding[] }): VNode {
  const [shown, turner] = usePages(list, 20);
  return (
    <details class="findings" open={list.length <= 3}>
      <summary>{`${title} (${list.length})`}</summary>
      <ul>
        {shown.map(({ subject, reason }) => (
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
