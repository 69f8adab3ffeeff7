import type { LabState } from './link.ts';
import { writeLabLink } from './write-link.ts';

/** HTML that shows a figure on another site. `address` is the lab's own, or that of its embed view. */
export function embedCode(address: string | URL, state: LabState): string {
  const view = new URL(address);
  view.pathname = view.pathname.replace(/(\/embed)?(\/|\/index\.html)?$/, '/embed/');
  view.search = '';
  view.hash = writeLabLink(state);
  const source = view.href.replaceAll('&', '&amp;');
  return `<iframe src="${source}" title="A live figure from Predator &amp; Prey" width="100%" height="640" style="border: 0" loading="lazy"></iframe>`;
}
