import { randomFrom } from '../random.ts';
import { checkAssignment, LIMITS, type Assignment } from './assignment.ts';

const VERSION = 1;
const CHECKSUM_LENGTH = 8;

const NO_ASSIGNMENT = 'This link holds no assignment. It may have been cut off: copy the whole of it.';
const CUT_OFF = 'This link is cut off. Copy the whole of it, which may run over several lines.';
const DAMAGED = 'This link is damaged: part of it is missing or has been changed. Copy it again.';
const NEWER =
  'This link comes from a newer version of the course. Reload the page, or open the link on the site where it was made.';

const checksum = (text: string): string =>
  (randomFrom(text)() * 2 ** 32).toString(16).padStart(CHECKSUM_LENGTH, '0');

function toBase64Url(text: string): string {
  const base64 = btoa(String.fromCharCode(...new TextEncoder().encode(text)));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(code: string): string {
  const bytes = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/**
 * A URL's fragment, without the "#". It ends in a letter or digit, as mail programs leave final punctuation out of a
 * link. Throws a sentence for readers if the assignment is past a limit.
 */
export function writeAssignment(assignment: Assignment): string {
  const { items, ...rest } = checkAssignment(assignment);
  const rows = items.map(({ id, revision, points }) => [id, revision, points]);
  const code = toBase64Url(JSON.stringify({ ...rest, items: rows }));
  return `set=${VERSION}.${code}.${checksum(code)}`;
}

/** Mail programs escape a link, some of them twice, and wrap and quote its lines. */
function unwrap(link: string): string {
  return link
    .replace(/%(?:25)*([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/%E2%80%8B|=\r?\n|(?<==)3D|[\s>\p{Cf}]/giu, '');
}

/** Reads a fragment or a whole link. Throws a sentence for readers. */
export function readAssignment(link: string): Assignment {
  if (link.length > LIMITS.link) throw new Error('This text is too long to be the link of an assignment.');
  const parts = [...unwrap(link).matchAll(/(?:^|#)set=(\d*)\.?([\w-]*)\.?([0-9a-f]{0,8})/g)];
  if (!parts.length) throw new Error(NO_ASSIGNMENT);
  // A mail may show a shortened link before the real one.
  const [, version, code, sum] = parts.find((part) => part[3].length === CHECKSUM_LENGTH) ?? parts[0];
  if (Number(version) > VERSION) throw new Error(NEWER);
  if (sum.length < CHECKSUM_LENGTH) throw new Error(CUT_OFF);
  if (Number(version) !== VERSION || sum !== checksum(code)) throw new Error(DAMAGED);
  try {
    const data = JSON.parse(fromBase64Url(code));
    const items = data.items.map(([id, revision, points]: unknown[]) => ({ id, revision, points }));
    return checkAssignment({ ...data, items });
  } catch {
    throw new Error(DAMAGED);
  }
}
