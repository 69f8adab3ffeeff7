import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import type { HandIn } from '../../assessment/homework/hand-in.ts';
import { Opening } from './Opening.tsx';
import { SignIn } from './SignIn.tsx';
import { Desk } from './Desk.tsx';
import { Resume } from './Resume.tsx';
import { whyUnreadable } from './store.ts';
import { useStudent } from './use-student.ts';

const UNREADABLE = {
  damaged: 'The work stored under this ID is damaged, and has been left as it is.',
  newer: 'The work stored under this ID needs a newer version of this page. Try reloading it.',
};

export function AssignmentPage({
  assignment,
  openedFrom,
}: {
  assignment: Assignment;
  openedFrom?: HandIn;
}): VNode {
  const student = useStudent(assignment);
  const { work } = student;
  const unreadable = work && whyUnreadable(assignment, work.id);

  // "Start" and "Not you?" take each other's place, and the keyboard must not be left nowhere.
  const seat = useRef<HTMLDivElement>(null);
  const wasSeated = useRef(Boolean(work));
  useLayoutEffect(() => {
    if (wasSeated.current !== Boolean(work)) seat.current!.querySelector<HTMLElement>('input, p')!.focus();
    wasSeated.current = Boolean(work);
  });

  return (
    <>
      <Opening assignment={assignment} />
      <div ref={seat}>
        {work ? (
          <p class="homework-student" tabIndex={-1}>
            <span>
              Working as <b>{work.name}</b>, ID&nbsp;<bdi>{work.id}</bdi>
            </span>
            <button type="button" onClick={student.leave}>
              Not you?
            </button>
          </p>
        ) : (
          <SignIn onStudent={student.update} />
        )}
      </div>
      {unreadable && (
        <div class="note caution">
          <p>{UNREADABLE[unreadable]}</p>
          <button type="button" onClick={student.repair}>
            Download it, and keep my new work instead
          </button>
        </div>
      )}
      <Resume assignment={assignment} student={student} openedFrom={openedFrom} />
      {work && <Desk assignment={assignment} work={work} update={student.update} />}
    </>
  );
}
