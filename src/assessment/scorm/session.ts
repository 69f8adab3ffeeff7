import type { ScormApi } from './find-api.ts';

export interface Report {
  suspendData: string;
  /** From 0 to 100. None until an answer counts, so that a glance at the work is not graded 0. */
  score?: number;
  complete: boolean;
}

export interface ScormSession {
  studentId: string;
  studentName: string;
  /** In `review` and `browse` the platform's record is left as it is. */
  mode: 'normal' | 'review' | 'browse';
  suspendData: string;
  /** The score that the platform holds. */
  score(): number | undefined;
  /** Whether the platform holds the work as ended. */
  isComplete(): boolean;
  /** False when the platform did not take all of it. */
  report(report: Report): boolean;
  finish(): void;
}

const ENDED = ['completed', 'passed', 'failed'];

/** HH:MM:SS, as SCORM 1.2 writes a length of time. */
function timeSpan(milliseconds: number): string {
  const seconds = Math.floor(Math.max(0, milliseconds) / 1000);
  return [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

/** A platform may refuse by throwing, as when its frame has gone. */
function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === 'true';
  } catch {
    return false;
  }
}

/** One visit to a package. Nothing that it reports lowers the score or takes back an ended status. */
export function openSession(api: ScormApi): ScormSession {
  if (!succeeds(() => api.LMSInitialize('')))
    throw new Error(
      'The platform did not start this homework. Close it, and open it again from your course.',
    );
  const get = (name: string): string => String(api.LMSGetValue(`cmi.${name}`) ?? '');
  const set = (name: string, value: string): boolean => succeeds(() => api.LMSSetValue(`cmi.${name}`, value));
  const commit = (): boolean => succeeds(() => api.LMSCommit(''));

  const started = Date.now();
  const mode = (['review', 'browse'] as const).find((each) => each === get('core.lesson_mode')) ?? 'normal';
  const held = Number.parseFloat(get('core.score.raw'));
  let best = Number.isFinite(held) ? held : undefined;
  let ended = ENDED.includes(get('core.lesson_status'));
  let finished = false;

  // At once: Moodle turns an untouched status into "completed", and a closed tab may never finish.
  if (mode === 'normal' && !ended) set('core.lesson_status', 'incomplete');
  set('core.exit', 'suspend');
  commit();

  function raiseScore(score: number): boolean {
    const raw = Math.round(score * 100) / 100;
    if (best !== undefined && raw <= best) return true;
    // The range is optional, and a platform may lack it.
    set('core.score.min', '0');
    set('core.score.max', '100');
    const taken = set('core.score.raw', String(raw));
    if (taken) best = raw;
    return taken;
  }

  return {
    studentId: get('core.student_id'),
    studentName: get('core.student_name'),
    mode,
    suspendData: get('suspend_data'),
    score: () => best,
    isComplete: () => ended,
    report({ suspendData, score, complete }) {
      if (mode !== 'normal') return true;
      if (finished) return false;
      const scored = score === undefined || raiseScore(score);
      if (complete) ended ||= set('core.lesson_status', 'completed');
      return [scored, ended || !complete, set('suspend_data', suspendData), commit()].every(Boolean);
    },
    finish() {
      if (finished) return;
      finished = true;
      if (mode === 'normal') set('core.session_time', timeSpan(Date.now() - started));
      commit();
      succeeds(() => api.LMSFinish(''));
    },
  };
}
