import { isDeepStrictEqual } from 'node:util';
import { modelOf } from '../assessment/exercise/draw.ts';
import { revisionName, type Exercise } from '../assessment/exercise/exercise.ts';

const files = import.meta.glob<string>('/content/revisions/*.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Every revision that has been released, each with the text of its models. */
export const keptRevisions = (): Exercise[] => Object.values(files).map((text) => JSON.parse(text));

/** The keys that help or describe, at any depth. They decide neither what is asked nor what is right. */
const MENDABLE = new Set([
  'lesson',
  'title',
  'level',
  'sameAnswer',
  'hints',
  'solution',
  'mistakes',
  'reply',
  'help',
  'example',
  'counterexample',
]);
/** The keys under these are the author's own names. */
const NAMED = new Set(['draw', 'variables', 'free', 'set', 'samples']);

function substanceOf(part: unknown, key = ''): unknown {
  if (key === 'model' && typeof part === 'string') {
    const { kind, variables, parameters, equations, events, bounds } = modelOf(part);
    return { kind, variables, parameters, equations, events, bounds };
  }
  if (typeof part === 'string') return part.replace(/\s+/g, ' ');
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) return part.map((each) => substanceOf(each));
  // As a list, since the order of a draw's names decides its numbers.
  if (NAMED.has(key)) return Object.entries(part);
  const entries = Object.entries(part).filter(([name, each]) => !MENDABLE.has(name) && each !== undefined);
  return Object.fromEntries(entries.map(([name, each]) => [name, substanceOf(each, name)]));
}

/** The keys in which an exercise has changed so much that it needs a new revision. */
export function changedKeys(kept: Exercise, exercise: Exercise): string[] {
  const [before, after] = [kept, exercise].map((each) => substanceOf(each) as Record<string, unknown>);
  return Object.keys({ ...before, ...after }).filter((key) => !isDeepStrictEqual(before[key], after[key]));
}

/**
 * What links are drawn and marked by: the course's `current` exercises, and the `earlier` revisions. An exercise that
 * has changed without a new revision is given as it was kept.
 */
export function servedRevisions(
  course: Exercise[],
  kept: Exercise[],
): { current: Exercise[]; earlier: Exercise[] } {
  const byName = new Map(kept.map((exercise) => [revisionName(exercise), exercise]));
  const current = course.map((exercise) => {
    const released = byName.get(revisionName(exercise));
    byName.delete(revisionName(exercise));
    return released && changedKeys(released, exercise).length > 0 ? released : exercise;
  });
  return { current, earlier: [...byName.values()] };
}

/** What an author must still do before the course is published, in sentences. */
export function revisionWarnings(course: Exercise[], kept: Exercise[]): string[] {
  const byName = new Map(kept.map((exercise) => [revisionName(exercise), exercise]));
  const unkept = course.map(revisionName).filter((name) => !byName.has(name));
  const changes = course.flatMap((exercise) => {
    const keys = changedKeys(byName.get(revisionName(exercise)) ?? exercise, exercise);
    return keys.length > 0
      ? `“${exercise.id}” has changed in ${keys.join(', ')}. Homework uses the kept copy until you raise its revision.`
      : [];
  });
  return unkept.length > 0
    ? [...changes, `Before you publish, run “npm run keep” to keep ${unkept.join(', ')}.`]
    : changes;
}
