import { useEffect, useState } from 'preact/hooks';

/** True while the browser lays the page out for paper, where nothing can be turned or unfolded. */
export function usePrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const mounted = new AbortController();
    for (const type of ['beforeprint', 'afterprint'])
      addEventListener(type, () => setPrinting(type === 'beforeprint'), { signal: mounted.signal });
    return () => mounted.abort();
  }, []);
  return isPrinting;
}
