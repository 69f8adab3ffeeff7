import { render, type VNode } from 'preact';
import type { Assignment } from '../assessment/homework/assignment.ts';
import { readAssignment } from '../assessment/homework/link.ts';
import { AskForLink } from '../widgets/gradebook/AskForLink.tsx';
import { Gradebook } from '../widgets/gradebook/Gradebook.tsx';
import { download } from './download.ts';
import { loadExercises } from './exercise-bank.ts';
import { watchScrollers } from './scrollers.ts';

const mount = document.querySelector('.gradebook')!;
let shown: string | undefined;

async function viewOf(fragment: string): Promise<VNode> {
  let assignment: Assignment;
  try {
    assignment = readAssignment(fragment);
  } catch (error) {
    return <AskForLink key={fragment} addressProblem={fragment ? (error as Error).message : undefined} />;
  }
  try {
    const exercises = await loadExercises();
    return <Gradebook key={fragment} {...{ assignment, exercises, download }} onDrawn={watchScrollers} />;
  } catch (error) {
    return <p role="alert">{(error as Error).message}</p>;
  }
}

async function show(): Promise<void> {
  const { hash } = location;
  // The skip link's fragment names a place on the page, and must not empty the gradebook.
  const isPlace = document.getElementById(hash.slice(1)) !== null;
  if (isPlace && shown !== undefined) return history.replaceState(null, '', shown || location.pathname);
  const fragment = (shown = isPlace ? '' : hash);
  const view = await viewOf(fragment);
  if (fragment === shown) render(view, mount);
}

addEventListener('hashchange', show);
void show();
