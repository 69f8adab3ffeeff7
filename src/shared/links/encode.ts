import { randomFrom } from '../random.ts';

export const CHECKSUM_LENGTH = 8;

export const checksum = (text: string): string =>
  (randomFrom(text)() * 2 ** 32).toString(16).padStart(CHECKSUM_LENGTH, '0');

/**
 * Data as a URL's fragment, without the "#". It ends in a letter or digit, as mail programs leave final punctuation out
 * of a link.
 */
export function encodeLink(key: string, version: number, data: unknown): string {
  const bytes = new TextEncoder().encode(JSON.stringify(data));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const code = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${key}=${version}.${code}.${checksum(code)}`;
}
