import { encodeLink } from '../../shared/links/encode.ts';
import { DAMAGED, decodeLink } from '../../shared/links/decode.ts';
import { checkAssignment, LIMITS, type Assignment } from './assignment.ts';

const KEY = 'set';
const VERSION = 1;

/** A URL's fragment, without the "#". Throws a sentence for readers if the assignment is past a limit. */
export function writeAssignment(assignment: Assignment): string {
  const { items, ...rest } = checkAssignment(assignment);
  const rows = items.map(({ id, revision, points }) => [id, revision, points]);
  return encodeLink(KEY, VERSION, { ...rest, items: rows });
}

/** Reads a fragment or a whole link. Throws a sentence for readers. */
export function readAssignment(link: string): Assignment {
  if (link.length > LIMITS.link) throw new Error('This text is too long to be the link of an assignment.');
  const data = decodeLink(KEY, VERSION, link, 'assignment') as { items: unknown[][] };
  try {
    const items = data.items.map(([id, revision, points]) => ({ id, revision, points }));
    return checkAssignment({ ...data, items });
  } catch {
    throw new Error(DAMAGED);
  }
}
