import * as v from 'valibot';

const VERSION = 1;

const localCopy = v.object({
  version: v.literal(VERSION),
  /** When the work last changed, in milliseconds since 1970. */
  at: v.number(),
  suspendData: v.string(),
  handedIn: v.boolean(),
  /** Whether the platform is known to hold this work. */
  saved: v.boolean(),
});

/** A student's work as their browser last saw it: for their other tabs, and for the next visit if it never arrived. */
export type LocalCopy = Omit<v.InferOutput<typeof localCopy>, 'version'>;

export const writeLocalCopy = (copy: LocalCopy): string => JSON.stringify({ version: VERSION, ...copy });

export function readLocalCopy(text = ''): LocalCopy | undefined {
  const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), localCopy), text);
  return success ? output : undefined;
}
