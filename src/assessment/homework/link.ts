import { encodeLink } from '../../shared/links/encode.ts';
import { DAMAGED, decodeLink } from '../../shared/links/decode.ts';
import { checkAssignment, LIMITS, type Assignment } from './assignment.ts';
import { isOriginal, type Original } from './original.ts';

const KEY = 'set';
const VERSION = 2;

const STUDENTS_LINK =
  'This is the students’ link. Editing, marking and answer keys need the teacher’s link, which stands beneath it where the assignment was set.';

/** A URL's fragment, without the "#". Throws a sentence for readers if the assignment is past a limit. */
export function writeTeachersLink({ assignment, secret }: Original): string {
  const { items, ...rest } = checkAssignment(assignment);
  const rows = items.map(({ id, revision, points }) => [id, revision, points]);
  return encodeLink(KEY, VERSION, { ...rest, items: rows, secret });
}

/** The students' link: the teacher's without its secret. */
export const writeAssignment = (assignment: Assignment): string => writeTeachersLink({ assignment });

function readLink(link: string): Original {
  if (link.length > LIMITS.link) throw new Error('This text is too long to be the link of an assignment.');
  const data = decodeLink(KEY, VERSION, link, 'assignment') as { items: unknown[][]; secret?: unknown };
  try {
    const items = data.items.map(([id, revision, points]) => ({ id, revision, points }));
    const secret = typeof data.secret === 'string' ? data.secret : undefined;
    return { assignment: checkAssignment({ ...data, items }), secret };
  } catch {
    throw new Error(DAMAGED);
  }
}

/** Reads a fragment or a whole link, of either kind. Throws a sentence for readers. */
export const readAssignment = (link: string): Assignment => readLink(link).assignment;

/** Like `readAssignment`, but refuses a students' link. */
export function readTeachersLink(link: string): Original {
  const original = readLink(link);
  if (!isOriginal(original)) throw new Error(STUDENTS_LINK);
  return original;
}
