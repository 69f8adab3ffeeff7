import { afterEach, expect, test, vi } from 'vitest';
import { draftOf, hasProblems, newAssignment, readDraft } from '../../../src/features/teach/draft.ts';

const before = { ...newAssignment(), items: [{ id: 'a', revision: 1, points: 7 }] };
const read = (change) => readDraft({ ...draftOf(before), ...change }, before);
const withPoints = (points) => read({ items: [{ id: 'a', revision: 1, points }] });

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['2', 2],
  [' 2,5 ', 2.5],
  ['.25', 0.25],
  ['１０', 10],
  ['0', 0],
  ['100', 100],
])('reads "%s" as %s points', (text, points) => {
  const { assignment, problems } = withPoints(text);
  expect(assignment.items[0].points).toBe(points);
  expect(hasProblems(problems)).toBe(false);
});

test.each(['', '-1', '101', '1,000', '1e1', '0x10', 'two'])(
  'refuses "%s" as points, and keeps the last good value',
  (text) => {
    const { assignment, problems } = withPoints(text);
    expect(problems.points.get('a')).toMatch(/0 to 100/);
    expect(assignment).toEqual(before);
  },
);

test.each([
  ['title', { title: '  ' }],
  ['title', { title: 'x'.repeat(121) }],
  ['instructions', { instructions: 'x'.repeat(1001) }],
  ['attempts', { attempts: '0' }],
  ['attempts', { attempts: '1.5' }],
  ['attempts', { attempts: '100' }],
  ['date', { date: null }],
  ['date', { date: '0031-03-01' }],
  ['date', { date: '20311-03-01' }],
  ['time', { date: '2031-03-01', time: '' }],
])('puts a problem at %s for %j', (field, change) => {
  const { assignment, problems } = read(change);
  expect(problems[field]).toBeTruthy();
  expect(assignment).toEqual(before);
});

test('held solutions need a due date', () => {
  const held = { solutions: true, holdSolutions: true };
  expect(read(held).problems.date).toMatch(/solutions wait/);
  expect(hasProblems(read({ ...held, date: '2031-03-01' }).problems)).toBe(false);
});

test('takes empty attempts for no limit', () => {
  expect(read({ attempts: ' ' }).assignment.attempts).toBeUndefined();
});

test('refuses a time that the clocks skip, and keeps one that comes twice', () => {
  vi.stubEnv('TZ', 'Europe/London');
  expect(read({ date: '2031-03-30', time: '01:30' }).problems.time).toMatch(/skip/);
  const second = { ...before, due: Date.UTC(2031, 9, 26, 1, 30) };
  expect(readDraft(draftOf(second), second).assignment).toEqual(second);
});
