import { allExercises } from '../build/exercises.ts';
import { keptRevisions, revisionWarnings, servedRevisions } from '../build/revisions.ts';

export function GET(): Response {
  const [course, kept] = [allExercises(), keptRevisions()];
  for (const warning of revisionWarnings(course, kept)) console.warn(warning);
  return Response.json(servedRevisions(course, kept).current);
}
