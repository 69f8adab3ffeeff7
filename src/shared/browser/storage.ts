const PREFIX = 'predator-prey:';

export type StorageFault = 'blocked' | 'full';

/** The stored texts whose names start with `area`, by the rest of their names. Blocked storage holds nothing. */
export function readStored(area: string): Map<string, string> {
  const start = `${PREFIX}${area}:`;
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(start));
    return new Map(keys.map((key) => [key.slice(start.length), localStorage.getItem(key) ?? '']));
  } catch {
    return new Map();
  }
}

export function readOneStored(area: string, name: string): string | undefined {
  try {
    return localStorage.getItem(`${PREFIX}${area}:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores a text, or with null removes it. Returns why that failed, if it did. */
export function writeStored(area: string, name: string, text: string | null): StorageFault | undefined {
  const key = `${PREFIX}${area}:${name}`;
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch (error) {
    return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}
