import type { VNode } from 'preact';
import type { Assignment } from '../../assessment/homework/assignment.ts';

/** What the page does for the editor. A promise may fail with a sentence for the teacher. */
export interface Services {
  /** The whole address of a path in the site. */
  addressOf: (path: string) => string;
  preview: (id: string) => Promise<VNode>;
  saveScormPackage: (assignment: Assignment) => Promise<void>;
}
