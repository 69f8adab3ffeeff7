import { useEffect, useState } from 'preact/hooks';

/** True while the page is laid out for paper, where nothing can be turned or unfolded. */
export function usePrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const mounted = new AbortController();
    const { signal } = mounted;
    for (const type of ['beforeprint', 'afterprint'])
      addEventListener(type, () => setPrinting(type === 'beforeprint'), { signal });
    const paper = matchMedia('print');
    paper.addEventListener('change', () => setPrinting(paper.matches), { signal });
    if (paper.matches) setPrinting(true);
    return () => mounted.abort();
  }, []);
  return isPrinting;
}

/** Calls `read` while the page's components show what they would print. The reader sees no change. */
export async function asPrinted<Result>(read: () => Result): Promise<Result> {
  dispatchEvent(new Event('beforeprint'));
  try {
    // Preact has queued its render, which runs before this resumes.
    await Promise.resolve();
    return read();
  } finally {
    dispatchEvent(new Event('afterprint'));
  }
}
