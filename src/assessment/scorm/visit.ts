import type { ItemAnswer } from '../homework/hand-in.ts';
import type { Contents } from './package.ts';
import type { ScormSession } from './session.ts';
import { isDone, percentOf, withAnswers, type Standing } from './standing.ts';
import { readSuspendData, writeSuspendData, type SuspendFault } from './suspend-data.ts';

export interface Visit {
  /** Why earlier work could not be resumed. */
  fault?: SuspendFault;
  standing(): Standing;
  change(answers: ItemAnswer[]): void;
  handIn(): void;
  /** Sends whatever the platform has not yet taken. */
  save(): void;
  leave(): void;
}

/** In milliseconds. Each commit is a request to the platform, so typing and dragging do not send one at every step. */
export const DRAFT_DELAY = 3000;

const attemptsIn = ({ answers }: Standing): number =>
  answers.reduce((sum, { work }) => sum + work.attempts, 0);

/** Resumes a student's work and reports it as it changes. `onSaved` learns whether the platform took each report. */
export function startVisit(
  contents: Contents,
  session: ScormSession,
  onSaved: (taken: boolean) => void,
): Visit {
  const { studentId, suspendData } = session;
  const resumed = readSuspendData(contents, studentId, suspendData);
  let { standing } = resumed;
  // Data that could not be read stays on the platform until the student does something.
  let unsaved = false;
  let handedIn = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    clearTimeout(timer);
    timer = undefined;
    if (!unsaved) return;
    unsaved = !session.report({
      suspendData: writeSuspendData(contents, studentId, standing),
      score: percentOf(contents, standing),
      complete: handedIn || isDone(contents, standing),
    });
    onSaved(!unsaved);
  }

  return {
    fault: !suspendData && session.score() ? 'lost' : resumed.fault,
    standing: () => standing,
    change(answers) {
      if (session.mode === 'review') return;
      const attempts = attemptsIn(standing);
      standing = withAnswers(contents, studentId, standing, answers);
      unsaved = true;
      if (attemptsIn(standing) > attempts) save();
      else timer ??= setTimeout(save, DRAFT_DELAY);
    },
    handIn() {
      handedIn = unsaved = true;
      save();
    },
    save,
    leave() {
      save();
      session.finish();
    },
  };
}
