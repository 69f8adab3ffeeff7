import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze } from '../../src/solver/analyze.ts';
import { fitWindow } from '../../src/solver/fit-window.ts';
import { readModel } from '../../src/solver/model/read.ts';
import { createSystem, loadSystem } from '../../src/solver/model/system.ts';
import { chooseWindow } from '../../src/solver/window.ts';

const MODEL = "x'=x*(1-x/400)-x*y/(100+x)\ny'=y*(x/(100+x)-0.5)\n";
const windowWith = (options) => chooseWindow(loadSystem(`${MODEL}@ ${options}`));
const fitted = fitWindow(loadSystem(MODEL));

test('the report holds the window that was searched, and what lies in it', () => {
  const { window, equilibria, notes } = analyze(loadSystem(MODEL));
  expect(window).toEqual(fitted);
  expect(equilibria.map(({ point }) => point.map(Math.round))).toEqual([
    [0, 0],
    [100, 150],
    [400, 0],
  ]);
  expect(notes).toBeUndefined();
});

test('each edge that the text gives stands', () => {
  expect(windowWith('xlo=1, xhi=5, ylo=2, yhi=3')).toEqual({ x: [1, 5], y: [2, 3] });
  expect(windowWith('xhi=200')).toEqual({ x: [0, 200], y: fitted.y });
  expect(windowWith('xp=t, yp=y, xlo=0, xhi=9, ylo=1, yhi=2')).toEqual({ x: fitted.x, y: [1, 2] });
});

test('so does a window that a program puts into the model', () => {
  const bounds = { x: [0, 50], y: [0, 10] };
  expect(analyze(createSystem({ ...readModel(MODEL), bounds })).window).toEqual(bounds);
});

test('a scan widens a fitted window to hold its branches', () => {
  const { bifurcations } = analyze(loadSystem("x'=x*(1-x/K)-1\npar K=1"), [{ name: 'K', range: [1, 8] }]);
  expect(bifurcations).toMatchObject([{ kind: 'fold', point: [expect.closeTo(2, 6)] }]);
});

test.each(['total=200, xlo=0, xhi=200', 'total=200, xhi=205, yp=y', 'total=200, xlo=100, xhi=200'])(
  'with %s the plot has the time across',
  (options) => {
    const { window, notes } = analyze(loadSystem(`${MODEL}@ ${options}, ylo=0, yhi=1`));
    expect(window).toEqual(fitted);
    expect(notes).toEqual([expect.stringMatching(/taken as times/)]);
  },
);

test('the upright range of such a plot belongs to the first variable', () => {
  expect(windowWith('total=200, xhi=200, ylo=0, yhi=900')).toEqual({ x: [0, 900], y: fitted.y });
});

test('a doubtful axis stays the variable’s, with a note', () => {
  const { window, notes } = analyze(loadSystem(`${MODEL}@ total=200, xlo=0, xhi=150, ylo=0, yhi=1`));
  expect(window.x).toEqual([0, 150]);
  expect(notes).toContainEqual(expect.stringMatching(/If they are times/));
});

test('the course’s models keep their windows, with no note', () => {
  for (const file of readdirSync('content/models')) {
    const { boundsGiven, notes } = readModel(readFileSync(`content/models/${file}`, 'utf8'));
    expect([file, boundsGiven, notes]).toEqual([file, true, undefined]);
  }
});
