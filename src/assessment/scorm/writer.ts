import type { ScormApi } from './find-api.ts';

/** A value for the platform's record. `standIn` is another that does no harm if it stays there for a while. */
export interface Entry {
  name: string;
  value: string;
  standIn: string;
  /** A platform may lack it, so its refusal is no failure. */
  optional?: boolean;
}

export interface Writer {
  /** Sets and commits. True only says that the platform's script claims success. */
  write(entries: Entry[]): boolean;
  /** What was written so far has reached the platform. */
  confirm(): void;
  /** What was written since the last confirmation may not have, or with `all`, anything may be out of date. */
  doubt(all?: boolean): void;
}

/** A platform may refuse by throwing, as when its frame has gone. */
export function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === 'true';
  } catch {
    return false;
  }
}

/**
 * Moodle counts a value as sent before it sends it, and afterwards sends only values that have changed. So to write a
 * lost value again does nothing. Each value in doubt is first committed as its stand-in, and then as itself.
 */
export function writerFor(api: ScormApi): Writer {
  const written = new Map<string, Entry>();
  const unconfirmed = new Set<string>();
  const doubted = new Set<string>();
  const set = (name: string, value: string): boolean => succeeds(() => api.LMSSetValue(`cmi.${name}`, value));
  const commit = (): boolean => succeeds(() => api.LMSCommit(''));
  let doubtsAll = false;

  return {
    write(entries) {
      const changed = entries.filter(({ name, value }) => written.get(name)?.value !== value);
      for (const entry of changed) written.set(entry.name, entry);
      const again = [...written.values()].filter(({ name }) => doubtsAll || doubted.has(name));
      for (const { name, standIn } of again) set(name, standIn);
      if (again.length > 0) commit();
      doubted.clear();
      doubtsAll = false;

      const due = [...written.values()].filter((entry) => changed.includes(entry) || again.includes(entry));
      for (const { name } of due) unconfirmed.add(name);
      return [...due.map(({ name, value, optional }) => set(name, value) || optional), commit()].every(
        Boolean,
      );
    },
    confirm: () => unconfirmed.clear(),
    doubt(all = false) {
      for (const name of unconfirmed) doubted.add(name);
      doubtsAll ||= all;
    },
  };
}
