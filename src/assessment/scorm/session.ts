import type { ScormApi } from './find-api.ts';
import { succeeds, writerFor, type Entry, type Writer } from './writer.ts';

export interface Report {
  suspendData: string;
  /** From 0 to 100. None until an answer counts, so that a glance at the work is not graded 0. */
  score?: number;
  complete: boolean;
  interactions: Entry[];
}

export interface ScormSession extends Pick<Writer, 'confirm' | 'doubt'> {
  studentId: string;
  studentName: string;
  /** In `review` and `browse` the platform's record is left as it is. */
  mode: 'normal' | 'review' | 'browse';
  /** What the platform held when the visit began. */
  held: { suspendData: string; score?: number; complete: boolean };
  /** False when the platform says that it did not take all of it. */
  report(report: Report): boolean;
  finish(): void;
}

const ENDED = ['completed', 'passed', 'failed'];
/** Too little to show in a grade, and yet a change. */
const SCORE_NUDGE = 0.001;

/** HH:MM:SS, as SCORM 1.2 writes a length of time. */
function timeSpan(milliseconds: number): string {
  const seconds = Math.floor(Math.max(0, milliseconds) / 1000);
  return [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

const status = (complete: boolean): Entry => ({
  name: 'core.lesson_status',
  value: complete ? 'completed' : 'incomplete',
  standIn: complete ? 'incomplete' : 'browsed',
});

const scoreEntries = (score: number): Entry[] => [
  { name: 'core.score.min', value: '0', standIn: String(SCORE_NUDGE), optional: true },
  { name: 'core.score.max', value: '100', standIn: String(100 - SCORE_NUDGE), optional: true },
  { name: 'core.score.raw', value: String(score), standIn: Math.abs(score - SCORE_NUDGE).toFixed(3) },
];

/** One visit to a package. Nothing that it reports takes back a status that had ended before it began. */
export function openSession(api: ScormApi): ScormSession {
  if (!succeeds(() => api.LMSInitialize('')))
    throw new Error(
      'The platform did not start this homework. Close it, and open it again from your course.',
    );
  const get = (name: string): string => String(api.LMSGetValue(`cmi.${name}`) ?? '');
  const { write, confirm, doubt } = writerFor(api);

  const started = Date.now();
  const mode = (['review', 'browse'] as const).find((each) => each === get('core.lesson_mode')) ?? 'normal';
  const raw = Number.parseFloat(get('core.score.raw'));
  const held = {
    suspendData: get('suspend_data'),
    score: Number.isFinite(raw) ? raw : undefined,
    complete: ENDED.includes(get('core.lesson_status')),
  };
  let finished = false;

  // At once: Moodle turns an untouched status into "completed", and a closed tab may never finish.
  const opening = mode === 'normal' && !held.complete ? [status(false)] : [];
  if (!write([...opening, { name: 'core.exit', value: 'suspend', standIn: '' }])) doubt();

  return {
    studentId: get('core.student_id'),
    studentName: get('core.student_name'),
    mode,
    held,
    confirm,
    doubt,
    report: ({ suspendData, score, complete, interactions }) =>
      !finished &&
      write([
        ...(score === undefined ? [] : scoreEntries(score)),
        ...(held.complete ? [] : [status(complete)]),
        { name: 'suspend_data', value: suspendData, standIn: `${suspendData} ` },
        ...interactions,
      ]),
    finish() {
      if (finished) return;
      finished = true;
      if (mode === 'normal')
        succeeds(() => api.LMSSetValue('cmi.core.session_time', timeSpan(Date.now() - started)));
      succeeds(() => api.LMSCommit(''));
      succeeds(() => api.LMSFinish(''));
    },
  };
}
