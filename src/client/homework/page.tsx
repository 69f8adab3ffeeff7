import { render, type VNode } from 'preact';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import type { HandIn } from '../../assessment/homework/hand-in.ts';
import { readAssignment, writeAssignment } from '../../assessment/homework/link.ts';
import { LoadFile } from '../../widgets/homework/LoadFile.tsx';
import { TextForm } from '../../widgets/homework/TextForm.tsx';
import { siteAddress } from '../site-address.ts';
import { AssignmentPage } from './AssignmentPage.tsx';

const mount = document.querySelector('.homework-page')!;
const siteTitle = document.title;
let shownHash = '';

function NoAssignment({ problem }: { problem?: string }): VNode {
  return (
    <>
      <header class="opening">
        <h1>Homework</h1>
      </header>
      {problem && (
        <p class="note caution" role="alert">
          {problem}
        </p>
      )}
      <p>
        Homework comes as a link from your teacher, which holds the whole assignment. Open that link, or paste
        it here. There is no account to make.
      </p>
      <TextForm labels={['Link']} action="Open" onSubmit={(link) => open(readAssignment(link))} />
      <LoadFile onLoad={(file) => open(file.assignment, file)} />
      <p>
        With no homework to do, you can <a href={siteAddress('practice/').href}>practise any exercise</a>.
        Teachers <a href={siteAddress('teach/').href}>set homework here</a>.
      </p>
    </>
  );
}

function show(openedFrom?: HandIn): void {
  shownHash = location.hash;
  let assignment: Assignment;
  try {
    assignment = readAssignment(shownHash);
  } catch (error) {
    document.title = siteTitle;
    return render(<NoAssignment problem={shownHash && (error as Error).message} />, mount);
  }
  document.title = [assignment.title.trim(), siteTitle].filter(Boolean).join(' · ');
  render(<AssignmentPage key={assignment.key} assignment={assignment} openedFrom={openedFrom} />, mount);
}

function open(assignment: Assignment, openedFrom?: HandIn): void {
  history.pushState(null, '', `#${writeAssignment(assignment)}`);
  show(openedFrom);
}

addEventListener('hashchange', () => {
  // A link within the page, such as "Skip to the text", must not take the assignment out of the address.
  if (document.getElementById(location.hash.slice(1)))
    history.replaceState(null, '', shownHash || location.pathname);
  else show();
});
show();
