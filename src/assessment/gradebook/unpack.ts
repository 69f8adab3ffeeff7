import { checkHandInSize } from '../homework/hand-in.ts';
import { zipEntries, type Source } from '../../shared/zip.ts';

/** What may be added at once. A hand-in is a few kilobytes, so 3,000 of them are far below each of these. */
export const BATCH_LIMITS = { files: 20_000, zipBytes: 100e6, unpackedBytes: 200e6, zipDepth: 3 };

/** A file that was not marked, and why. */
export interface Refusal {
  file: string;
  reason: string;
}

interface Unpacked {
  /** Small enough to be hand-ins, and not yet read. */
  sources: Source[];
  refusals: Refusal[];
}

const TOO_MANY = `More than ${BATCH_LIMITS.files.toLocaleString('en-GB')} files cannot be added at once.`;
const TOO_MUCH = `More than ${BATCH_LIMITS.unpackedBytes / 1e6} MB cannot be unpacked at once.`;
const TOO_LARGE = `This zip is over ${BATCH_LIMITS.zipBytes / 1e6} MB. Unpack it, and add only the hand-ins.`;
const TOO_DEEP = `Zips may lie at most ${BATCH_LIMITS.zipDepth} deep in one another.`;

/** Folders, and what operating systems leave in them. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

/** Blackboard adds one beside each student's files. */
const RECEIPT = /_attempt_\d{4}(-\d\d){5}\.txt$/;

/** Refuses the whole of what the teacher added, however deep inside it the limit was passed. */
class PastLimit extends Error {}

/** Lists the files, those in zips too. Only zips are read, and each only once its size has been checked. */
export function unpack(added: Source[]): Unpacked {
  if (added.length > BATCH_LIMITS.files)
    return { sources: [], refusals: [{ file: `${added.length} files`, reason: TOO_MANY }] };
  const sources: Source[] = [];
  const refusals: Refusal[] = [];
  let spent = { files: 0, bytes: 0 };

  function spend(files: number, bytes: number): void {
    spent = { files: spent.files + files, bytes: spent.bytes + bytes };
    if (spent.files > BATCH_LIMITS.files) throw new PastLimit(TOO_MANY);
    if (spent.bytes > BATCH_LIMITS.unpackedBytes) throw new PastLimit(TOO_MUCH);
  }

  function openZip(zip: Source, depth: number): void {
    if (zip.size > BATCH_LIMITS.zipBytes) throw new Error(TOO_LARGE);
    if (depth >= BATCH_LIMITS.zipDepth) throw new Error(TOO_DEEP);
    spend(0, zip.size);
    const listed = sources.length + refusals.length;
    let entries = 0;
    for (const entry of zipEntries(zip.read())) {
      // A platform adds a folder for each student, and macOS a twin of each file and folder.
      if (++entries > 4 * BATCH_LIMITS.files) throw new PastLimit(TOO_MANY);
      visit({ ...entry, name: `${zip.name}/${entry.name}` }, depth + 1);
    }
    if (sources.length + refusals.length === listed) throw new Error('This zip holds no files.');
  }

  function visit(source: Source, depth: number): void {
    if (CLUTTER.test(source.name) || RECEIPT.test(source.name)) return;
    const before = { spent, sources: sources.length, refusals: refusals.length };
    try {
      spend(1, 0);
      if (/\.zip$/i.test(source.name)) return openZip(source, depth);
      checkHandInSize(source.size);
      spend(0, source.size);
      sources.push(source);
    } catch (error) {
      if (error instanceof PastLimit) {
        if (depth > 0) throw error;
        [spent, sources.length, refusals.length] = [before.spent, before.sources, before.refusals];
      }
      refusals.push({ file: source.name, reason: (error as Error).message });
    }
  }

  for (const source of added) visit(source, 0);
  return { sources, refusals };
}
