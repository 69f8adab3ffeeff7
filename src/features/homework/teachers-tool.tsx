import { render, type ComponentType, type VNode } from 'preact';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { readAssignment, writeAssignment } from '../../assessment/homework/link.ts';
import { keptAddress } from '../../shared/links/address.ts';
import { LinkForm } from './LinkForm.tsx';
import { loadExercises } from '../exercise/exercise-bank.ts';
import { siteAddress } from '../../shared/browser/site-address.ts';

type Tool = ComponentType<{ assignment: Assignment; exercises: Exercise[] }>;

function AskForLink({ addressProblem }: { addressProblem?: string }): VNode {
  return (
    <>
      <LinkForm
        label="Paste the link that you gave to your students"
        action="Open"
        primary
        addressProblem={addressProblem}
        onOpen={(assignment) => (location.hash = writeAssignment(assignment))}
      />
      <p>
        No link yet? <a href={siteAddress('teach/').href}>Set an assignment</a> first.
      </p>
    </>
  );
}

async function viewOf(Tool: Tool, fragment: string): Promise<VNode> {
  let assignment: Assignment;
  try {
    assignment = readAssignment(fragment);
  } catch (error) {
    return <AskForLink addressProblem={fragment ? (error as Error).message : undefined} />;
  }
  try {
    return <Tool key={fragment} assignment={assignment} exercises={await loadExercises(assignment.items)} />;
  } catch (error) {
    return <p role="alert">{(error as Error).message}</p>;
  }
}

/** Shows the gradebook or the paper versions for the assignment in the page's address, or asks for its link. */
export function showTeachersTool(Tool: Tool, mount: Element): void {
  let latest: string;
  keptAddress().watch(async (fragment) => {
    latest = fragment;
    const view = await viewOf(Tool, fragment);
    if (fragment === latest) render(view, mount);
  });
}
