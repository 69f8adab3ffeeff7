import { errorAt } from './input-error.ts';

const CTRL_Z = 0x1a;

/** What older spreadsheets save in, by the labels that `TextDecoder` knows. */
export const LEGACY_ENCODINGS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};

const isLetter = (byte: number): boolean => /[a-z]/i.test(String.fromCharCode(byte));

/** The text of a file as editors really save it, with \n for every line end. A binary file is refused. */
export function decodeText(bytes: Uint8Array, legacyEncoding?: string): string {
  // Ctrl-Z ends files from DOS; other control characters do not occur in text.
  const text = decode(
    bytes.at(-1) === CTRL_Z && !utf16Order(bytes) ? bytes.subarray(0, -1) : bytes,
    legacyEncoding,
  );
  const control = /[^\P{Cc}\s\x80-\x9f]/u.exec(text);
  if (control) {
    const cause = `it holds the control character ${control[0].charCodeAt(0)}`;
    throw errorAt(text, control.index, `This is not a text file: ${cause}. Save it as plain text, in UTF-8.`);
  }
  return text.replace(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array, legacyEncoding?: string): string {
  const guess = guessedEncoding(bytes);
  if (guess === 'windows-1252' && !legacyEncoding) return decodeWestern(bytes);
  return new TextDecoder(guess ? (legacyEncoding ?? guess) : (utf16Order(bytes) ?? 'utf-8')).decode(bytes);
}

/** The likeliest of the legacy encodings, for text that is not in Unicode. No file says which it has, so this can be wrong. */
export function guessedEncoding(bytes: Uint8Array): keyof typeof LEGACY_ENCODINGS | undefined {
  // UTF-8's byte-order mark, or the signature of a workbook, whose parts are in UTF-8.
  const hasMark = ['239,187,191', '80,75,3'].includes(bytes.subarray(0, 3).join());
  if (hasMark || utf16Order(bytes) || strictly('utf-8', bytes) !== undefined) return undefined;
  if (looksCyrillic(bytes)) return 'windows-1251';
  if (looksJapanese(bytes)) return 'shift_jis';
  return looksChinese(bytes) && strictly('gbk', bytes) ? 'gbk' : 'windows-1252';
}

/** Nearly all high bytes then make whole words, in lower case but for a capital. Chinese would mix the cases at random. */
function looksCyrillic(bytes: Uint8Array): boolean {
  const text = new TextDecoder('windows-1251').decode(bytes);
  const inWords = (text.match(/(?<!\p{L})[А-ЯЁІЇЄ]?[а-яёіїє]{3,}(?!\p{L})/gu) ?? []).join('').length;
  return inWords > 0.7 * text.replace(/\p{ASCII}/gu, '').length;
}

/** Common Japanese begins its characters with bytes that common Chinese never uses, and Western text only for punctuation. */
function looksJapanese(bytes: Uint8Array): boolean {
  const text = strictly('shift_jis', bytes) ?? '';
  const inWords = (text.match(/(?<![a-z])[\u3040-\u30ff\u4e00-\u9fff]{2,}(?![a-z])/gi) ?? []).join('').length;
  const leads = bytes.filter((byte) => byte > 0x80 && byte < 0xa0).length;
  return inWords > 0.5 * text.replace(/\p{ASCII}/gu, '').length && leads > inWords / 2;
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
