import type { ItemAnswer } from '../homework/hand-in.ts';
import { applyEdit } from '../homework/merge.ts';
import { interactionsOf } from './interactions.ts';
import { readLocalCopy, writeLocalCopy } from './local-copy.ts';
import type { Contents } from './package.ts';
import type { ScormSession } from './session.ts';
import { isDone, mergeStandings, percentOf, withAnswers, type Standing } from './standing.ts';
import { readSuspendData, writeSuspendData, type SuspendFault } from './suspend-data.ts';

/** What a visit needs of the browser. */
export interface Surroundings {
  /** The text that this browser keeps for this student and assignment, in all its tabs. */
  readCopy(): string | undefined;
  writeCopy(text: string): void;
  /** Asked after each commit, since Moodle's script claims success when it is offline. */
  isReachable(): Promise<boolean>;
  onChange(): void;
}

export interface Visit {
  /** Why earlier work could not be resumed. */
  fault?: SuspendFault;
  standing(): Standing;
  /** What the platform is known to hold. */
  held(): { score?: number; complete: boolean };
  /** `failed` lasts until the platform has all the work again. */
  state(): 'saved' | 'saving' | 'failed';
  change(edit: ItemAnswer): void;
  /** Takes in what another tab has done. */
  catchUp(): void;
  handIn(): void;
  /** Sends whatever the platform has not yet taken. */
  save(): void;
  leave(): void;
}

/** In milliseconds. Each commit is a request to the platform, so typing and dragging do not send one at every step. */
export const DRAFT_DELAY = 3000;
export const RETRY_DELAY = 15_000;

const attemptsIn = ({ answers }: Standing): number =>
  answers.reduce((sum, { work }) => sum + work.attempts, 0);

/** Resumes a student's work, and reports it as it changes until the platform has it. */
export function startVisit(contents: Contents, session: ScormSession, browser: Surroundings): Visit {
  const { studentId, mode } = session;
  const resumed = readSuspendData(contents, studentId, session.held.suspendData);
  let { standing } = resumed;
  // Points whose answers the platform has lost still count.
  const leastScore =
    session.held.score! > (percentOf(contents, standing) ?? 0) ? session.held.score : undefined;
  let held: ReturnType<Visit['held']> = session.held;
  let handedIn = false;
  let changedAt = Date.now();
  // Data that could not be read stays on the platform until the student does something.
  let isUnsent = false;
  let [reports, checking, hasFailed] = [0, 0, false];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function keepCopy(saved: boolean): void {
    const suspendData = writeSuspendData(contents, studentId, standing);
    browser.writeCopy(writeLocalCopy({ at: changedAt, suspendData, handedIn, saved }));
  }

  /** An older copy that was saved is passed over, as the platform may have begun a new attempt since. */
  function catchUp(alsoUnsaved = false): void {
    const copy = mode === 'normal' ? readLocalCopy(browser.readCopy()) : undefined;
    if (!copy || !(copy.at > changedAt || (alsoUnsaved && !copy.saved))) return;
    standing = mergeStandings(readSuspendData(contents, studentId, copy.suspendData).standing, standing);
    handedIn ||= copy.handedIn;
    changedAt = Math.max(changedAt, copy.at);
    isUnsent = true;
    // This tab's script does not know what the other has written.
    session.doubt(true);
    timer ??= setTimeout(save, DRAFT_DELAY);
    browser.onChange();
  }

  async function save(): Promise<void> {
    catchUp();
    clearTimeout(timer);
    timer = undefined;
    if (!isUnsent) return;
    isUnsent = false;
    const earned = percentOf(contents, standing);
    const report = {
      suspendData: writeSuspendData(contents, studentId, standing),
      score: leastScore === undefined ? earned : Math.max(leastScore, earned ?? 0),
      complete: session.held.complete || handedIn || isDone(contents, standing),
      interactions: interactionsOf(contents, studentId, standing),
    };
    // A report that is still being checked may turn out to be lost.
    if (checking > 0) session.doubt();
    const number = ++reports;
    checking++;
    const isTaken = session.report(report) && (await browser.isReachable());
    checking--;
    if (number < reports) return;
    hasFailed = !isTaken;
    if (isTaken) {
      session.confirm();
      held = report;
      catchUp();
      if (!isUnsent) keepCopy(true);
    } else {
      session.doubt();
      isUnsent = true;
      timer ??= setTimeout(save, RETRY_DELAY);
    }
    browser.onChange();
  }

  function record(atOnce: boolean): void {
    if (mode === 'normal') {
      changedAt = Math.max(Date.now(), changedAt + 1);
      isUnsent = true;
      keepCopy(false);
      if (atOnce) void save();
      else timer ??= setTimeout(save, DRAFT_DELAY);
    }
    browser.onChange();
  }

  catchUp(true);
  void save();
  return {
    fault: !session.held.suspendData && session.held.score && !standing.shares.size ? 'lost' : resumed.fault,
    standing: () => standing,
    held: () => held,
    state: () => (hasFailed ? 'failed' : isUnsent || checking > 0 ? 'saving' : 'saved'),
    change(edit) {
      catchUp();
      const attempts = attemptsIn(standing);
      standing = withAnswers(contents, studentId, standing, applyEdit(standing.answers, edit));
      record(attemptsIn(standing) > attempts);
    },
    catchUp: () => catchUp(),
    handIn() {
      catchUp();
      handedIn = true;
      // A connection that came back between a commit and its check would have hidden a loss.
      session.doubt(true);
      record(true);
    },
    save: () => void save(),
    leave() {
      void save();
      session.finish();
    },
  };
}
