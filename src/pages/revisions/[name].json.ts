import type { APIRoute, GetStaticPaths } from 'astro';
import { revisionName } from '../../assessment/exercise/exercise.ts';
import { allExercises } from '../../build/exercises.ts';
import { keptRevisions, servedRevisions } from '../../build/revisions.ts';

export const getStaticPaths: GetStaticPaths = () =>
  servedRevisions(allExercises(), keptRevisions()).earlier.map((exercise) => ({
    params: { name: revisionName(exercise) },
    props: { exercise },
  }));

export const GET: APIRoute = ({ props }) => Response.json(props.exercise);
