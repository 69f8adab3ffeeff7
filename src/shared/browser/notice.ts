const dismissed = new Set<string>();

/** Tells the reader of a lasting problem, at the foot of the window, until they close the message. */
export function showNotice(text: string): void {
  if (dismissed.has(text)) return;
  document.querySelector('.notice')?.remove();
  const notice = Object.assign(document.createElement('div'), {
    className: 'notice',
    role: 'alert',
    textContent: text,
  });
  const close = Object.assign(document.createElement('button'), { textContent: 'Close' });
  close.onclick = () => {
    dismissed.add(text);
    notice.remove();
  };
  notice.append(close);
  document.querySelector('main')!.append(notice);
}
