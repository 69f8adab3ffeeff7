import { checksum } from '../../shared/links/encode.ts';
import { newAssignmentKey, type Assignment } from './assignment.ts';

/** An assignment as its teacher holds it. The secret stays outside it, so that no hand-in or package can carry it. */
export interface Original {
  assignment: Assignment;
  /** An assignment that began as a link of version 1 has none, and its one link serves teacher and students. */
  secret?: string;
}

/** The key itself says that it has a secret, so calling a link or a hand-in an older version unlocks nothing. */
const KEY_WITH_SECRET = /^t_[0-9a-f]{16}$/;

/** Teachers' links depend on this, so it must never change. It need only deter, and so is no cryptographic hash. */
const keyOf = (secret: string): string => `t_${checksum(`first ${secret}`)}${checksum(`second ${secret}`)}`;

export function isOriginal({ assignment: { key }, secret }: Original): boolean {
  return secret === undefined ? !KEY_WITH_SECRET.test(key) : keyOf(secret) === key;
}

/** A new assignment with these contents. It has its own numbers and hand-ins. */
export function newOriginal(contents: Omit<Assignment, 'key'>): Original {
  const secret = newAssignmentKey();
  return { assignment: { ...contents, key: keyOf(secret) }, secret };
}
