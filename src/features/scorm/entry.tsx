import { render } from 'preact';
import { titleOf } from '../../assessment/homework/assignment.ts';
import { normaliseId } from '../../assessment/homework/student.ts';
import { findApi } from '../../assessment/scorm/find-api.ts';
import type { Contents } from '../../assessment/scorm/package.ts';
import { CONTENTS_ID } from '../../assessment/scorm/player-files.ts';
import { openSession } from '../../assessment/scorm/session.ts';
import { startVisit } from '../../assessment/scorm/visit.ts';
import { Player } from './Player.tsx';
import { watchPlatform } from './reachable.ts';
import { readOneStored, writeStored } from '../../shared/browser/storage.ts';
import { showNotice } from '../../shared/browser/notice.ts';
import { watchScrollers } from '../../shared/browser/scrollers.ts';

const NO_ASSIGNMENT =
  'This is the player for SCORM packages, and it holds no homework here. Students open theirs from their learning platform.';
const NO_API =
  'No learning platform was found, so your work could not be recorded. Open this homework from your course, where it must be added as a SCORM 1.2 package.';
const NOT_SAVED =
  'The platform has not saved your latest work. Keep this page open and check your connection: it is sent again until it arrives. If you must leave, open the homework in this same browser later.';

function play(mount: HTMLElement): void {
  const json = document.getElementById(CONTENTS_ID)?.textContent;
  if (!json) throw new Error(NO_ASSIGNMENT);
  const contents = JSON.parse(json) as Contents;
  const api = findApi(window);
  if (!api) throw new Error(NO_API);

  const session = openSession(api);
  const copyName = `${contents.assignment.key}:${normaliseId(session.studentId)}`;
  let isToldOfFailure = false;
  function draw(): void {
    render(<Player contents={contents} session={session} visit={visit} />, mount);
    if (isToldOfFailure === (visit.state() === 'failed')) return;
    isToldOfFailure = !isToldOfFailure;
    if (isToldOfFailure) showNotice(NOT_SAVED);
    else document.querySelector('.notice')?.remove();
  }
  const visit = startVisit(contents, session, {
    readCopy: () => readOneStored('scorm', copyName),
    writeCopy: (text) => void writeStored('scorm', copyName, text),
    isReachable: watchPlatform(),
    onChange: () => queueMicrotask(draw),
  });
  addEventListener('storage', visit.catchUp);
  // Not on beforeunload, which the student may cancel. A phone may end a hidden page without any event.
  addEventListener('pagehide', visit.leave);
  document.addEventListener('visibilitychange', () => document.hidden && visit.save());
  addEventListener('online', visit.save);
  // A page that comes back from the browser's history has finished its session.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());

  document.title = titleOf(contents.assignment);
  mount.replaceChildren();
  draw();
  watchScrollers(mount);
  new MutationObserver(() => watchScrollers(mount)).observe(mount, { childList: true, subtree: true });
}

const mount = document.querySelector<HTMLElement>('.scorm-player')!;
const message = mount.querySelector('[role="status"]')!;
try {
  play(mount);
} catch (error) {
  message.textContent = (error as Error).message;
  if (!message.isConnected) mount.replaceChildren(message);
}
