import { allExercises } from '../build/exercises.ts';

export function GET(): Response {
  return Response.json(allExercises());
}
