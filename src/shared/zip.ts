import { Inflate } from 'fflate';
import { decodeText } from './decode-text.ts';

/** A file whose size is known before it is read. Reading may throw a sentence for the teacher. */
export interface Source {
  name: string;
  size: number;
  read: () => Uint8Array;
}

const END = 0x06054b50;
const LOCATOR_64 = 0x07064b50;
const ENTRY = 0x02014b50;
const SEE_ZIP_64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
/** Deflate packs at most a thousand to one, so a step of this many bytes gives at most 4 MB. */
const STEP = 4096;

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((part) => {
    // This throws as soon as a file outgrows the size that the zip states.
    bytes.set(part, filled);
    filled += part.length;
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return bytes.subarray(0, filled);
}

function decodeName(bytes: Uint8Array): string {
  const printable = bytes.map((byte) => (byte < 0x20 || byte === 0x7f ? 0x3f : byte));
  return decodeText(printable).replaceAll('\\', '/');
}

/**
 * The files of a zip, one by one and not yet unpacked. fflate's own reader takes all at once, gives up at the first
 * bad file, and keeps only one of two with the same name.
 */
export function* zipEntries(zip: Uint8Array): Generator<Source> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));

  /** The unpacked size, the packed size and the place; those that are too long for 32 bits stand in an extra field. */
  function measures(entry: number, extras: number, extrasEnd: number): number[] {
    let field = extras;
    while (field < extrasEnd && short(field) !== 1) field += 4 + short(field + 2);
    let taken = 0;
    return [24, 20, 42].map((offset) =>
      long(entry + offset) === SEE_ZIP_64 ? huge(field + 4 + 8 * taken++) : long(entry + offset),
    );
  }

  function read(entry: number, [size, packedSize, place]: number[]): Uint8Array {
    const method = short(entry + 10);
    if (short(entry + 8) & 1)
      throw new Error('It is locked with a password. Unpack the zip, and add its files.');
    if (method !== STORED && method !== DEFLATED)
      throw new Error('It is packed in an unusual way. Unpack the zip, and add its files.');
    try {
      const start = place + 30 + short(place + 26) + short(place + 28);
      const packed = zip.subarray(start, start + packedSize);
      const bytes = method === STORED ? packed : inflate(packed, size);
      if (bytes.length === size) return bytes;
    } catch {
      // The reader needs no more detail than the sentence below.
    }
    throw new Error('It is damaged inside the zip. Download the zip again.');
  }

  try {
    let end = zip.length - 22;
    // A comment of up to 65,535 bytes may follow the closing record.
    while (long(end) !== END) if (zip.length - --end > 22 + 0xffff) throw new RangeError();
    const end64 = end >= 20 && long(end - 20) === LOCATOR_64 ? huge(end - 12) : undefined;
    const count = end64 === undefined ? short(end + 10) : huge(end64 + 32);
    let next = end64 === undefined ? long(end + 16) : huge(end64 + 48);
    for (let index = 0; index < count; index++) {
      const entry = next;
      if (long(entry) !== ENTRY) throw new RangeError();
      const extras = entry + 46 + short(entry + 28);
      const extrasEnd = extras + short(entry + 30);
      const sizes = measures(entry, extras, extrasEnd);
      next = extrasEnd + short(entry + 32);
      const name = decodeName(zip.subarray(entry + 46, extras));
      yield { name, size: sizes[0], read: () => read(entry, sizes) };
    }
  } catch {
    throw new Error('This zip is damaged or cut off. Download it again.');
  }
}
