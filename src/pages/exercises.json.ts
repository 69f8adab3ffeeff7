import { allExercises } from '../site/exercises.ts';

export function GET(): Response {
  return Response.json(allExercises());
}
