import { writeLabLink, type LabState } from '../../figures/runtime/lab-link.ts';

/** In pixels: a frame on a large phone, and the range of wider ones, with the last width that has one column. */
const [ON_PHONE, NARROWEST, ONE_COLUMN, WIDEST] = [400, 560, 720, 800];
/** The two lines under an embedded figure, and room for its text to grow by two more. */
const BELOW = 130;

interface Heights {
  phone: number;
  wide: number;
}

/** How high a frame must be to show all of a figure. A copy is laid out for an instant, out of sight. */
export function frameHeights(figure: HTMLElement): Heights {
  const frame = Object.assign(document.createElement('div'), { className: 'embed embed-trial', inert: true });
  document.body.appendChild(frame).append(figure.cloneNode(true));
  const [phone, ...wide] = [ON_PHONE, NARROWEST, ONE_COLUMN, WIDEST].map((width) => {
    frame.style.width = `${width}px`;
    return frame.offsetHeight + BELOW;
  });
  frame.remove();
  return { phone, wide: Math.max(...wide) };
}

/** HTML that shows a figure on another site. `address` is the lab's own, or that of its embed view. */
export function embedCode(address: string | URL, state: LabState, { phone, wide }: Heights): string {
  const view = new URL(address);
  view.pathname = view.pathname.replace(/(\/embed)?(\/|\/index\.html)?$/, '/embed/');
  view.search = '';
  view.hash = writeLabLink(state);
  const source = view.href.replaceAll('&', '&amp;');
  // An attribute cannot hold a media query, and the host may allow no script. This steps from one height to the other.
  const height = `clamp(${wide}px, (${NARROWEST}px - 100vw) * 999, ${phone}px)`;
  return `<iframe src="${source}" title="A live figure from Predator &amp; Prey" width="100%" height="${wide}" style="border: 0; max-width: ${WIDEST}px; height: ${height}" loading="lazy"></iframe>`;
}
