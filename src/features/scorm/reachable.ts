const PATIENCE_MS = 8000;

async function answers(): Promise<boolean> {
  const request = { method: 'HEAD', cache: 'no-store', signal: AbortSignal.timeout(PATIENCE_MS) } as const;
  return fetch(location.href, request).then(
    ({ status }) => status < 500,
    () => false,
  );
}

/** Makes a test of whether the platform, which serves this page, can be reached. */
export function watchPlatform(): () => Promise<boolean> {
  // The page has just loaded, so a failure now means that the platform forbids such requests.
  let canAsk = answers();
  return async () => {
    if (await canAsk) return answers();
    canAsk = answers();
    return navigator.onLine;
  };
}
