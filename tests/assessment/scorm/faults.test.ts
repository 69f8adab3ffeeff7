import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { scoreWork } from '../../../src/assessment/homework/score.ts';
import { openSession } from '../../../src/assessment/scorm/session.ts';
import { readSuspendData } from '../../../src/assessment/scorm/suspend-data.ts';
import { RETRY_DELAY, startVisit } from '../../../src/assessment/scorm/visit.ts';
import { browserWith, standInPlatform } from '../../support/platform.ts';
import { checkedAnswer, contentsOf, counting, STUDENT } from '../../support/scorm.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const exercises = counting(4);
const wait = (milliseconds = 10) => vi.advanceTimersByTimeAsync(milliseconds);
const answer = (index, text, attempts = 1) => checkedAnswer(exercises[index], text, { attempts });
const open = (platform, browser = browserWith(platform.isReachable), settings = {}) =>
  startVisit(contentsOf(exercises, settings), openSession(platform.launch()), browser);
const scoreIn = ({ record }) => record['cmi.core.score.raw'];
const checkedIn = ({ answers }) =>
  exercises.map(({ id }) => answers.find((each) => each.id === id)?.work.checked);
const answersIn = ({ record }) =>
  checkedIn(readSuspendData(contentsOf(exercises), STUDENT, record['cmi.suspend_data'] ?? '').standing);

const WORK = [answer(0, '1'), answer(1, '9'), answer(1, '2', 2), answer(2, '9')];
const OUTCOME = {
  'cmi.core.score.raw': 50,
  'cmi.core.score.max': 100,
  'cmi.core.lesson_status': 'completed',
  'cmi.core.exit': 'suspend',
  ...Object.fromEntries(
    [
      ['1', 'correct'],
      ['2', 'correct'],
      ['9', 'wrong'],
      ['', 'neutral'],
    ].flatMap(([response, result], index) =>
      Object.entries({
        id: `count-${index + 1}`,
        type: 'fill-in',
        weighting: 1,
        student_response: response,
        result,
      }).map(([field, value]) => [`cmi.interactions.${index}.${field}`, value]),
    ),
  ),
};

test.each(['refused', 'offline'])(
  'whichever commits are %s, what is called saved is held, and all arrives',
  async (fault) => {
    for (let first = 1; first <= 8; first++) {
      for (const count of [1, 2, 3]) {
        const isFaulty = (commit) => commit >= first && commit < first + count;
        const platform = standInPlatform((commit) => (isFaulty(commit) ? fault : undefined));
        const visit = open(platform);
        for (const act of [...WORK.map((edit) => () => visit.change(edit)), visit.handIn]) {
          act();
          await wait();
          if (visit.state() !== 'saved') continue;
          expect(scoreIn(platform)).toBe(visit.held().score);
          expect(answersIn(platform)).toEqual(checkedIn(visit.standing()));
        }
        await wait(3 * RETRY_DELAY);
        expect([visit.state(), visit.held()]).toMatchObject(['saved', { score: 50, complete: true }]);
        expect(platform.record).toMatchObject(OUTCOME);
      }
    }
  },
);

test('work done offline is not called saved, and arrives on the next visit', async () => {
  let fault;
  const platform = standInPlatform(() => fault);
  const browser = browserWith(platform.isReachable);
  const visit = open(platform, browser);
  fault = 'offline';
  WORK.forEach(visit.change);
  visit.handIn();
  await wait();
  expect([visit.state(), visit.held()]).toMatchObject(['failed', { score: undefined, complete: false }]);
  visit.leave();
  await wait();
  vi.clearAllTimers();
  fault = undefined;
  open(platform, browser);
  await wait();
  expect(platform.record).toMatchObject(OUTCOME);
});

test('a second tab adds to the first one’s work, whichever closes last', async () => {
  const platform = standInPlatform();
  const browser = browserWith();
  const [first, second] = [open(platform, browser), open(platform, browser)];
  for (const [index, edit] of WORK.entries()) {
    await wait();
    (index === 3 ? second : first).change(edit);
  }
  await wait();
  second.leave();
  first.leave();
  expect([scoreIn(platform), answersIn(platform)]).toEqual([50, ['1', '2', '9', undefined]]);
});

test('a new attempt on the platform does not get the saved work of the last', async () => {
  const browser = browserWith();
  open(standInPlatform(), browser).change(WORK[0]);
  await wait();
  expect(open(standInPlatform(), browser).standing().answers).toEqual([]);
});

test('the last answer counts, as it does by link', async () => {
  const platform = standInPlatform();
  const visit = open(platform, undefined, { feedback: false });
  for (const edit of [answer(0, '1'), answer(1, '2'), answer(0, '9', 2)]) visit.change(edit);
  await wait();
  const { assignment } = contentsOf(exercises);
  expect(scoreWork(assignment, exercises, STUDENT, visit.standing().answers).points).toBe(1);
  expect(scoreIn(platform)).toBe(25);
});

test('version 1 of the local copy is sent on', async () => {
  const [platform, browser] = [standInPlatform(), browserWith()];
  browser.writeCopy(readFileSync('tests/fixtures/formats/scorm-copy-1.json', 'utf8'));
  open(platform, browser);
  await wait();
  expect(platform.record).toMatchObject(OUTCOME);
});
