import type { Exercise, Kind } from '../../assessment/exercise/exercise.ts';
import type { Ask, OwnExercise } from '../../assessment/own/schema.ts';

/** What the teacher's page knows of an exercise before it fetches the questions. */
export interface Listing extends Pick<Exercise, 'id' | 'revision' | 'level' | 'kind'> {
  number: string;
  titleHtml: string;
  /** Why most students get the same answer, if they do. */
  sameAnswerHtml?: string;
}

export interface LessonListing {
  slug: string;
  label: string;
  title: string;
  exercises: Listing[];
  /** The exercises of the ready assignment, if the lesson has a teaching note. */
  ready?: string[];
}

export const KIND_NAMES: Record<Kind, string> = {
  number: 'number',
  point: 'point',
  formula: 'formula',
  choice: 'multiple choice',
  order: 'order the steps',
  fault: 'find the fault',
  stages: 'in stages',
  region: 'draw a region',
  dulac: 'find a function',
  parameters: 'find parameters',
  start: 'find a start',
};

export function findListing(lessons: LessonListing[], id: string): Listing | undefined {
  return lessons.flatMap(({ exercises }) => exercises).find((exercise) => exercise.id === id);
}

const OWN_KINDS: Partial<Record<Ask['kind'], Kind>> = {
  equilibrium: 'point',
  kind: 'choice',
  threshold: 'number',
  period: 'number',
};

/** The teacher's own exercises, listed as if they were a lesson's. */
export function ownListings(own: OwnExercise[] = []): LessonListing {
  const exercises = own.map(({ id, revision, title, ask }, index) => ({
    id,
    revision,
    level: 'core' as const,
    kind: OWN_KINDS[ask.kind] ?? (ask.kind as Kind),
    number: `Own ${index + 1}`,
    titleHtml: title.replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`),
  }));
  return { slug: '', label: '', title: '', exercises };
}
