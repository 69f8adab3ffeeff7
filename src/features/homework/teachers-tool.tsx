import { render, type ComponentType, type VNode } from 'preact';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { readTeachersLink, writeTeachersLink } from '../../assessment/homework/link.ts';
import type { Original } from '../../assessment/homework/original.ts';
import { keptAddress } from '../../shared/links/address.ts';
import { LinkForm } from './LinkForm.tsx';
import { loadExercises } from '../exercise/exercise-bank.ts';
import { siteAddress } from '../../shared/browser/site-address.ts';

type Tool = ComponentType<{ assignment: Assignment; exercises: Exercise[]; teachersFragment: string }>;

function AskForLink({ addressProblem }: { addressProblem?: string }): VNode {
  return (
    <>
      <LinkForm
        label="Paste the link that is for the teacher"
        action="Open"
        primary
        addressProblem={addressProblem}
        onOpen={(link) => (location.hash = writeTeachersLink(readTeachersLink(link)))}
      />
      <p>
        No link at hand? <a href={siteAddress('teach/').href}>Set an assignment, or find one in your list</a>.
      </p>
    </>
  );
}

async function viewOf(Tool: Tool, fragment: string): Promise<VNode> {
  let original: Original;
  try {
    original = readTeachersLink(fragment);
  } catch (error) {
    return <AskForLink addressProblem={fragment ? (error as Error).message : undefined} />;
  }
  const { assignment } = original;
  try {
    return (
      <Tool
        key={fragment}
        teachersFragment={writeTeachersLink(original)}
        assignment={assignment}
        exercises={await loadExercises(assignment)}
      />
    );
  } catch (error) {
    return <p role="alert">{(error as Error).message}</p>;
  }
}

/** Shows the gradebook or the paper versions for the assignment in the page's address, or asks for the teacher's link. */
export function showTeachersTool(Tool: Tool, mount: Element): void {
  let latest: string;
  keptAddress().watch(async (fragment) => {
    latest = fragment;
    const view = await viewOf(Tool, fragment);
    if (fragment === latest) render(view, mount);
  });
}
