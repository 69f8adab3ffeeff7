import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { writeLabLink, type LabState } from './lab-link.ts';

/** The link gets its state when the figure comes to rest, or when it is used; the build makes its path relative. */
export function OpenInLab({ state }: { state: LabState }): VNode {
  const link = useRef<HTMLAnchorElement>(null);
  const refresh = (): void => {
    link.current!.hash = writeLabLink(state);
  };
  useEffect(() => {
    const rest = setTimeout(refresh, 200);
    return () => clearTimeout(rest);
  });
  return (
    <a ref={link} class="button quiet" href="/lab/" onPointerDown={refresh} onClick={refresh}>
      Open in the lab
    </a>
  );
}
