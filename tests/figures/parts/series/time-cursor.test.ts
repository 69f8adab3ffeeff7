import { expect, test } from 'vitest';
import { readingAt } from '../../../../src/figures/parts/series/time-cursor.tsx';
import { stretchAround } from '../../../../src/figures/parts/series/zoom.ts';

const pulsed = {
  times: [0, 2, 2, 3],
  points: [
    [0, 4],
    [2, 0],
    [8, 1],
    [9, 1],
  ],
};

test.each([
  ['between two steps', 0.5, 0.5, [0.5, 3]],
  ['after the jump at the time of a pulse', 2, 2, [8, 1]],
  ['the end of an orbit that stopped early', 7, 3, [9, 1]],
])('the cursor reads %s', (_, asked, time, point) => {
  expect(readingAt(pulsed, asked)).toEqual({ time, point });
});

test('a discrete series is read at its last step, even by a clock that rounding has set back', () => {
  const times = Array.from({ length: 50 }, (_, step) => step);
  const series = { times, points: times.map((step) => [step, 0]) };
  expect(readingAt(series, 2.9, true)).toEqual({ time: 2, point: [2, 0] });
  expect(times.map((step) => readingAt(series, (step / 49) * 49, true).time)).toEqual(times);
});

test('a zoomed stretch of time stays inside the run, and keeps a length', () => {
  expect(stretchAround(50, 20, 100)).toEqual([40, 60]);
  expect(stretchAround(1, 20, 100)).toEqual([0, 20]);
  expect(stretchAround(99, 20, 100)).toEqual([80, 100]);
  expect(stretchAround(10, 0, 256)).toEqual([9.5, 10.5]);
});
