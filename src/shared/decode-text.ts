import { errorAt } from './input-error.ts';

const CTRL_Z = 0x1a;

const isLetter = (byte: number): boolean => /[a-z]/i.test(String.fromCharCode(byte));

/** The text of a file as editors really save it, with \n for every line end. A binary file is refused. */
export function decodeText(bytes: Uint8Array): string {
  // Ctrl-Z ends files from DOS; other control characters do not occur in text.
  const text = decode(bytes.at(-1) === CTRL_Z && !utf16Order(bytes) ? bytes.subarray(0, -1) : bytes);
  const control = /[^\P{Cc}\s\x80-\x9f]/u.exec(text);
  if (control) {
    const cause = `it holds the control character ${control[0].charCodeAt(0)}`;
    throw errorAt(text, control.index, `This is not a text file: ${cause}. Save it as plain text, in UTF-8.`);
  }
  return text.replace(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (hasUtf8Mark) return new TextDecoder().decode(bytes);
  return (
    strictly('utf-8', bytes) ??
    (looksChinese(bytes) ? strictly('gbk', bytes) : undefined) ??
    decodeWestern(bytes)
  );
}

/** Any bytes are valid Windows-1252. Those that are mostly sound UTF-8 are a damaged file, whose accents it would garble. */
function decodeWestern(bytes: Uint8Array): string {
  const asUtf8 = new TextDecoder().decode(bytes);
  const [broken, sound] = [/\ufffd/g, /[\x80-\ufffc]/g].map((kind) => asUtf8.match(kind)?.length ?? 0);
  if (sound < broken) return new TextDecoder('windows-1252').decode(bytes);
  throw errorAt(
    asUtf8,
    asUtf8.indexOf('\ufffd'),
    'This file mixes UTF-8 with another encoding. Save it again as UTF-8.',
  );
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a byte-order mark, the zero halves of plain letters and digits give UTF-16 away. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 10) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

/**
 * Western text is often valid GBK by accident, as é pairs with the letter after it. In real GBK both bytes of nearly
 * every character are high, whereas Western accents mostly stand alone, or in pairs inside a word (Núñez).
 */
function looksChinese(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] < 0x80) continue;
    const isInsideWord = isLetter(bytes[index - 1]) && isLetter(bytes[index + 2]);
    const isAccents = isInsideWord && bytes[index] >= 0xc0 && bytes[index + 1] >= 0xc0;
    balance += bytes[++index] >= 0x80 && !isAccents ? 1 : -1;
  }
  return balance > 0;
}
