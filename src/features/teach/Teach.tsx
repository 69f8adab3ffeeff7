import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { readTeachersLink } from '../../assessment/homework/link.ts';
import { LinkForm } from '../homework/LinkForm.tsx';
import { describeSize } from '../homework/words.ts';
import { AssignmentList } from './AssignmentList.tsx';
import { findListing, ownListings, type LessonListing } from './catalogue.ts';
import { Chosen } from './Chosen.tsx';
import { hasProblems, newAssignment, signsOfAnother, type DraftItem } from './draft.ts';
import { OwnExercises } from './OwnExercises.tsx';
import { Picker } from './Picker.tsx';
import { SameOrNew } from './SameOrNew.tsx';
import type { Services } from './services.ts';
import { Settings } from './Settings.tsx';
import { Share } from './Share.tsx';
import { useDraft } from './use-draft.ts';

/** Where a teacher sets an assignment. The build draws it empty, without `services`. */
export function Teach({ lessons, services }: { lessons: LessonListing[]; services?: Services }): VNode {
  const editor = useDraft();
  const { draft, assignment, secret, shared, problems, origin, addressProblem, edit, start } = editor;
  const signs = shared ? signsOfAnother(shared, assignment) : [];
  const { items } = assignment;
  const onItems = (items: DraftItem[]): void => edit({ items });

  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (!origin) return;
    heading.current!.focus({ preventScroll: true });
    heading.current!.scrollIntoView();
  }, [origin]);

  function startFrom({ label, title, ready = [] }: LessonListing): void {
    const items = ready.map((id) => ({ id, revision: findListing(lessons, id)!.revision, points: 1 }));
    start({ ...newAssignment(), title: `${label}: ${title}`, items });
  }

  const isAhead = items.some(
    ({ id, revision }) => revision > (findListing(lessons, id)?.revision ?? Infinity),
  );
  return (
    <>
      <LinkForm
        label="Set one already? Paste its link (the teacher’s) to edit or mark it"
        action="Reopen"
        addressProblem={addressProblem}
        onOpen={(link) => editor.reopen(readTeachersLink(link))}
      />
      <AssignmentList current={assignment} onOpen={editor.reopen} onCurrentErased={() => start()} />

      <h2>Choose exercises</h2>
      {lessons.map((lesson) => (
        <Picker
          lesson={lesson}
          items={draft.items}
          onItems={onItems}
          onReady={() => startFrom(lesson)}
          preview={(id) => services!.preview(id)}
        />
      ))}

      <h2>Write your own</h2>
      <OwnExercises draft={draft} onEdit={edit} />

      <h2 ref={heading} tabindex={-1}>
        Your assignment
      </h2>
      {origin?.from === 'new' && origin.hasReplaced && (
        <p class="note">This is a new assignment. Your browser’s Back button returns to the one before.</p>
      )}
      {origin?.from === 'link' && (
        <div class="note">
          <p>
            You are editing an assignment that students may already have. Their numbers stay the same, and
            work handed in still counts, under the points and due date of the link that you mark with. An
            exercise that you add is unanswered in that work. Students see a change only through the new link.
          </p>
          <p>
            <button onClick={editor.branch}>Start a new assignment from this one</button>{' '}
            <span class="muted">It has new numbers and its own hand-ins.</span>
          </p>
        </div>
      )}
      <Chosen
        lessons={[...lessons, ownListings(assignment.own)]}
        items={draft.items}
        problems={problems.points}
        onItems={onItems}
      />
      <p class="teach-total">
        {items.length ? describeSize(assignment) : 'No exercises yet.'}
        {items.length > 0 && (
          <button class="quiet" onClick={() => start()}>
            Start a new, empty assignment
          </button>
        )}
      </p>
      <Settings draft={draft} due={assignment.due} problems={problems} onEdit={edit} />

      <h2>Share it</h2>
      <div class="teach-share">
        {!services || !items.length ? (
          <p class="muted">The student link appears here once you have chosen an exercise.</p>
        ) : hasProblems(problems) ? (
          <p class="bad">Correct the marked fields above to get the student link.</p>
        ) : (
          <>
            {isAhead && <p class="bad">Students cannot answer the exercises that are flagged above.</p>}
            {signs.length > 0 && (
              <SameOrNew shared={shared!} signs={signs} onNew={editor.branch} onSame={editor.markShared} />
            )}
            {/* One sign alone is usually a correction, so only both hold the links back. */}
            {signs.length < 2 && (
              <Share
                assignment={assignment}
                secret={secret}
                services={services}
                onShared={editor.markShared}
              />
            )}
          </>
        )}
      </div>
    </>
  );
}
