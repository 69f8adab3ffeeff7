import { Scorm12API } from 'scorm-again/scorm12';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { openSession } from '../../../src/assessment/scorm/session.ts';
import { DRAFT_DELAY, RETRY_DELAY, startVisit } from '../../../src/assessment/scorm/visit.ts';
import { NO_WORK } from '../../../src/assessment/exercise/work.ts';
import { browserWith } from '../../support/platform.ts';
import { checkedAnswer, contentsOf, counting, STUDENT } from '../../support/scorm.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const exercises = counting(3);
const answering = (...typed) => typed.map((text, index) => checkedAnswer(exercises[index], text));
const draft = (answer) => [{ id: 'count-1', revision: 1, work: { ...NO_WORK, answer } }];

/** A visit on scorm-again's run-time. `committed()` is the record as of the last commit. */
function launch({ core, suspend_data = '' } = {}, settings = {}) {
  const api = new Scorm12API({ logLevel: 5 });
  api.loadFromJSON({ cmi: { core: { student_id: STUDENT, ...core }, suspend_data } });
  const records = [];
  vi.spyOn(api, 'LMSCommit').mockImplementation(() => {
    records.push(JSON.parse(JSON.stringify(api.cmi)));
    return 'true';
  });
  vi.spyOn(api, 'LMSFinish');
  vi.spyOn(api, 'LMSSetValue');
  const started = startVisit(contentsOf(exercises, settings), openSession(api), browserWith());
  const visit = { ...started, change: (answers) => answers.forEach(started.change) };
  return { api, visit, committed: () => records.at(-1) };
}

test('"incomplete" and "suspend" are committed at once, and no score', () => {
  expect(launch().committed().core).toMatchObject({
    lesson_status: 'incomplete',
    exit: 'suspend',
    score: { raw: '' },
  });
});

test('each attempt is committed at once, with its score and only values that SCORM allows', () => {
  const { api, visit, committed } = launch();
  visit.change(answering('9'));
  expect(committed().core.score).toEqual({ raw: '0', min: '0', max: '100' });
  visit.change(answering('9', '2'));
  expect(committed().core.score.raw).toBe('33.33');
  vi.advanceTimersByTime(3_725_000);
  visit.leave();
  expect(committed().core.session_time).toBe('01:02:05');
  expect(new Set(api.LMSSetValue.mock.results.map(({ value }) => value))).toEqual(new Set(['true']));
});

test('typing is committed after a pause, or on leaving, which finishes once', () => {
  const { api, visit, committed } = launch();
  const resumed = () => launch({ suspend_data: committed().suspend_data }).visit.standing().answers;
  visit.change(draft('1'));
  visit.change(draft('12'));
  expect(resumed()).toEqual([]);
  vi.advanceTimersByTime(DRAFT_DELAY);
  expect(resumed()).toEqual(draft('12'));
  visit.change(draft('123'));
  visit.leave();
  visit.leave();
  expect(resumed()).toEqual(draft('123'));
  expect(api.LMSFinish).toHaveBeenCalledOnce();
});

test('a visit without work finishes too', () => {
  const { api, visit } = launch();
  visit.leave();
  expect(api.LMSFinish).toHaveBeenCalledOnce();
});

test.each([
  ['all are right', {}, ['1', '2', '3'], 'completed'],
  ['a wrong one may be tried again', {}, ['1', '2', '9'], 'incomplete'],
  ['no attempt is left', { attempts: 1 }, ['1', '2', '9'], 'completed'],
  ['completing would give the verdicts away', { feedback: false }, ['1', '2', '3'], 'incomplete'],
])('the status when %s', (_, settings, typed, status) => {
  const { visit, committed } = launch({}, settings);
  visit.change(answering(...typed));
  expect(committed().core.lesson_status).toBe(status);
  visit.handIn();
  expect(committed().core.lesson_status).toBe('completed');
});

test.each([
  ['', 'lost'],
  ['1.cut', 'damaged'],
  ['99.later', 'newer'],
])('with the suspend data "%s", neither score nor status is lowered', (suspend_data, fault) => {
  const core = { score: { raw: '66.67' }, lesson_status: 'passed' };
  const glance = launch({ core, suspend_data });
  glance.visit.leave();
  expect([glance.visit.fault, glance.committed()]).toMatchObject([fault, { core, suspend_data }]);

  const { visit, committed } = launch({ core, suspend_data });
  visit.change(answering('1'));
  expect(committed().core).toMatchObject(core);
  visit.change(answering('1', '2', '3'));
  expect(committed().core).toMatchObject({ score: { raw: '100' }, lesson_status: 'passed' });
});

test.each(['review', 'browse'])('in %s mode nothing is recorded', (lesson_mode) => {
  const { api, visit } = launch({ core: { lesson_mode } });
  visit.change(answering('1', '2', '3'));
  visit.leave();
  expect(api.LMSSetValue.mock.calls).toEqual([['cmi.core.exit', 'suspend']]);
  expect(api.LMSFinish).toHaveBeenCalledOnce();
});

test.each(['LMSCommit', 'LMSSetValue'])('a failed %s is told, and the work is sent again', async (call) => {
  const { api, visit } = launch();
  api[call].mockReturnValue('false');
  visit.change(answering('1'));
  await vi.advanceTimersByTimeAsync(0);
  expect(visit.state()).toBe('failed');
  api[call].mockRestore();
  await vi.advanceTimersByTimeAsync(RETRY_DELAY);
  expect(visit.state()).toBe('saved');
  expect(api.cmi.core.score.raw).toBe('33.33');
});

test('a platform that does not start is told', () => {
  expect(() => openSession({ LMSInitialize: () => 'false' })).toThrow('did not start');
});
