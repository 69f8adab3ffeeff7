import * as v from 'valibot';
import { date, type Assignment } from './assignment.ts';
import { readAssignment, readTeachersLink, writeAssignment, writeTeachersLink } from './link.ts';
import type { Original } from './original.ts';

const FORMAT = 'predator-prey-assignments';
const VERSION = 1;

export const MOST_LIST_BYTES = 10e6;

/** One of a teacher's assignments. */
export interface Listed extends Original {
  editedAt: number;
  /** As it stood when it was last given out. */
  shared?: Assignment;
}

const entries = v.array(v.object({ link: v.string(), editedAt: date, sharedLink: v.optional(v.string()) }));

export function writeAssignmentList(list: Listed[]): string {
  const assignments = list.map(({ editedAt, shared, ...original }) => ({
    link: writeTeachersLink(original),
    editedAt,
    sharedLink: shared && writeAssignment(shared),
  }));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, assignments }, null, 1)}\n`;
}

const DAMAGED = 'This list of assignments is damaged: it is cut off or has been edited.';

function parseList(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    if (text.includes(FORMAT)) throw new Error(DAMAGED);
    return {};
  }
}

/** Throws a sentence for readers. */
export function readAssignmentList(text: string): Listed[] {
  const { format, version, assignments } = parseList(text);
  if (format !== FORMAT) throw new Error('This file is not a list of assignments.');
  if (Number(version) > VERSION) throw new Error('This list comes from a newer version of the course.');
  if (version !== VERSION || !v.is(entries, assignments)) throw new Error(DAMAGED);
  return assignments.map(({ link, editedAt, sharedLink }) => ({
    ...readTeachersLink(link),
    editedAt,
    shared: sharedLink ? readAssignment(sharedLink) : undefined,
  }));
}
