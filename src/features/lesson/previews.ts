import { elementAt } from './element-at.ts';

const GAP = 8;
/** Long enough for the pointer to travel from a link into its preview. */
const LINGER_MS = 250;

/** Shows the target of each `data-preview` link in place: on hover, on focus, and on a first tap. */
export function watchPreviews(): void {
  const box = Object.assign(document.createElement('div'), {
    className: 'preview',
    id: 'preview',
    popover: 'auto',
  });
  box.role = 'tooltip';
  document.querySelector('main')!.append(box);
  let closing: number | undefined;
  let wanted: HTMLElement | undefined;

  async function open(link: HTMLAnchorElement): Promise<void> {
    clearTimeout(closing);
    wanted = link;
    // A link to a term brings its own preview, as the element after it.
    const source = link.dataset.preview ? await elementAt(link) : link.nextElementSibling;
    if (wanted !== link) return;
    const copy = source!.cloneNode(true) as HTMLElement;
    for (const element of [copy, ...copy.querySelectorAll('[id]')]) element.removeAttribute('id');
    copy.hidden = false;
    box.replaceChildren(copy);
    box.showPopover();
    const { left, top, bottom } = link.getBoundingClientRect();
    const below = bottom + GAP + box.offsetHeight < innerHeight || top < box.offsetHeight + GAP;
    const widest = document.documentElement.clientWidth - box.offsetWidth - GAP;
    box.style.left = `${Math.max(GAP, Math.min(left - box.offsetWidth / 2, widest))}px`;
    box.style.top = `${scrollY + (below ? bottom + GAP : top - GAP - box.offsetHeight)}px`;
    link.setAttribute('aria-describedby', box.id);
  }

  function close(event: Event): void {
    if ((event as PointerEvent).pointerType === 'touch') return;
    clearTimeout(closing);
    wanted = undefined;
    closing = window.setTimeout(() => box.hidePopover(), LINGER_MS);
  }

  box.addEventListener('pointerenter', () => clearTimeout(closing));
  box.addEventListener('pointerleave', close);
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-preview]')) {
    // If another part cannot be fetched, the link is still a link.
    const offer = (): Promise<void> => open(link).catch(() => {});
    let firstTap = false;
    link.addEventListener('pointerenter', (event) => event.pointerType === 'mouse' && offer());
    link.addEventListener('pointerleave', close);
    link.addEventListener('focus', () => link.matches(':focus-visible') && offer());
    link.addEventListener(
      'blur',
      (event) => event.relatedTarget && !box.contains(event.relatedTarget as Node) && close(event),
    );
    link.addEventListener('pointerdown', (event) => {
      firstTap = event.pointerType !== 'mouse' && !link.hasAttribute('aria-describedby');
    });
    link.addEventListener('click', (event) => {
      if (!firstTap) return box.hidePopover();
      firstTap = false;
      event.preventDefault();
      open(link).catch(() => location.assign(link.href));
    });
    box.addEventListener(
      'toggle',
      () => box.matches(':popover-open') || link.removeAttribute('aria-describedby'),
    );
  }
}
