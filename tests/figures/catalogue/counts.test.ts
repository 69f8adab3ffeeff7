import { expect, test } from 'vitest';
import { buildFigure } from '../../../src/build/figures.ts';
import { readLabLink } from '../../../src/features/lab/state/link.ts';
import { runsOf } from '../../../src/figures/parts/plot/Observations.tsx';
import { writeLabLink } from '../../../src/figures/runtime/lab-link.ts';

const build = (settings) => buildFigure({ id: 'counts', widget: 'Counts', source: 'A survey', ...settings });

test('a figure holds its numbers, says them, and takes them to the lab', async () => {
  const { html, data } = await build({ data: 'fiume', time: 1916.2 });
  expect(html).toMatch(/1916: sharks and rays 22\.1.*from 10\.7 \(1923\) to 36\.4 \(1918\).*A survey/s);
  expect(readLabLink(writeLabLink({ widget: 'Counts', ...data.initial })).data.rows[4]).toEqual([1918, 36.4]);
});

test('a line breaks where nothing was recorded', () => {
  const rows = [
    [1, 5],
    [2, null],
    [3, 0],
    [4, 7],
  ];
  expect(runsOf({ columns: ['t', 'n'], rows }, 0, 1).map((run) => run.join(' '))).toEqual(['1,5', '3,0 4,7']);
});

test.each([
  [{ data: 'voles' }, 'no table content/data/voles.csv'],
  [{ data: 'fiume.csv' }, 'without “.csv”'],
  [{ data: 'fiume', plane: true }, 'two counts'],
  [
    {
      data: {
        columns: ['t', 'n'],
        rows: [
          [2, 1],
          [1, 1],
        ],
      },
    },
    'order of time',
  ],
])('a mistake is named: %j', (settings, words) => expect(build(settings)).rejects.toThrow(words));
