import { checksum, CHECKSUM_LENGTH } from './encode.ts';

export const DAMAGED = 'This link is damaged: part of it is missing or has been changed. Copy it again.';
const CUT_OFF = 'This link is cut off. Copy the whole of it, which may run over several lines.';
const NEWER =
  'This link comes from a newer version of the course. Reload the page, or open the link on the site where it was made.';

function fromBase64Url(code: string): string {
  const bytes = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/** Mail programs escape a link, some of them twice, and wrap and quote its lines. */
function unwrap(link: string): string {
  return link
    .replace(/%(?:25)*([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/%E2%80%8B|=\r?\n|(?<==)3D|[\s>\p{Cf}]/giu, '');
}

/** The data in a fragment or a whole link, of this version or an earlier one. Throws a sentence for readers, who know the data as `content`. */
export function decodeLink(key: string, version: number, link: string, content: string): unknown {
  const pattern = new RegExp(String.raw`(?:^|#)${key}=(\d*)\.?([\w-]*)\.?([0-9a-f]{0,8})`, 'g');
  const parts = [...unwrap(link).matchAll(pattern)];
  if (!parts.length)
    throw new Error(`This link holds no ${content}. It may have been cut off: copy the whole of it.`);
  // A mail may show a shortened link before the real one.
  const [, written, code, sum] = parts.find((part) => part[3].length === CHECKSUM_LENGTH) ?? parts[0];
  if (Number(written) > version) throw new Error(NEWER);
  if (sum.length < CHECKSUM_LENGTH) throw new Error(CUT_OFF);
  if (Number(written) < 1 || sum !== checksum(code)) throw new Error(DAMAGED);
  try {
    return JSON.parse(fromBase64Url(code));
  } catch {
    throw new Error(DAMAGED);
  }
}
