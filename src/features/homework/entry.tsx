import { render, type VNode } from 'preact';
import { titleOf, type Assignment } from '../../assessment/homework/assignment.ts';
import type { HandIn } from '../../assessment/homework/hand-in.ts';
import { readAssignment, writeAssignment } from '../../assessment/homework/link.ts';
import { keptAddress } from '../../shared/links/address.ts';
import { LinkForm } from './LinkForm.tsx';
import { LoadFile } from './LoadFile.tsx';
import { siteAddress } from '../../shared/browser/site-address.ts';
import { AssignmentPage } from './AssignmentPage.tsx';

const mount = document.querySelector('.homework-page')!;
const siteTitle = document.title;
const address = keptAddress();

function NoAssignment({ problem }: { problem?: string }): VNode {
  return (
    <>
      <header class="opening">
        <h1>Homework</h1>
      </header>
      <p>
        Homework comes as a link from your teacher, which holds the whole assignment. Open that link, or paste
        it here. There is no account to make.
      </p>
      <LinkForm
        label="Link"
        action="Open"
        primary
        addressProblem={problem}
        onOpen={(link) => open(readAssignment(link))}
      />
      <LoadFile onLoad={(file) => open(file.assignment, file)} />
      <p>
        With no homework to do, you can <a href={siteAddress('practice/').href}>practise any exercise</a>.
        Teachers <a href={siteAddress('teach/').href}>set homework here</a>.
      </p>
    </>
  );
}

function show(fragment: string, openedFrom?: HandIn): void {
  let assignment: Assignment;
  try {
    assignment = readAssignment(fragment);
  } catch (error) {
    document.title = siteTitle;
    return render(<NoAssignment problem={fragment ? (error as Error).message : undefined} />, mount);
  }
  document.title = `${titleOf(assignment)} · ${siteTitle}`;
  render(<AssignmentPage key={assignment.key} assignment={assignment} openedFrom={openedFrom} />, mount);
}

function open(assignment: Assignment, openedFrom?: HandIn): void {
  const fragment = writeAssignment(assignment);
  address.record(() => fragment, true);
  show(fragment, openedFrom);
}

address.watch(show);
