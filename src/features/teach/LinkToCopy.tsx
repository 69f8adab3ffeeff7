import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';

interface Props {
  id: string;
  label: string;
  link: string;
  action: string;
  primary?: boolean;
  /** What to do with the link. */
  children: ComponentChildren;
}

export function LinkToCopy({ id, label, link, action, primary, children }: Props): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<{ link: string; news: string }>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopied({ link, news: 'Copied.' });
    } catch {
      field.current!.focus();
      field.current!.select();
      setCopied({ link, news: 'The browser would not copy it. The link is selected: copy it by hand.' });
    }
  }

  return (
    <div class="link-row">
      <div class="labelled-field">
        <label for={id}>{label}</label>
        <input
          ref={field}
          id={id}
          class="typed"
          readOnly
          value={link}
          aria-describedby={`${id}-note`}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <span id={`${id}-note`}>{children}</span>
        <span role="status">
          {copied && (copied.link === link ? copied.news : 'The link has changed. Copy it again.')}
        </span>
      </div>
      <button class={primary ? 'primary' : undefined} aria-describedby={`${id}-note`} onClick={copy}>
        {action}
      </button>
    </div>
  );
}
