import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { analyzeCommand } from '../../../src/cli/analyze.ts';
import { writeModel } from '../../../src/solver/model/write.ts';
import analysisFile from '../../../src/features/lab/save/analysis-file.job.ts';
import orbitFile from '../../../src/features/lab/save/orbit-file.job.ts';
import { contentsOf } from '../../../src/features/lab/save/contents.ts';

function table(state) {
  const { source, run } = contentsOf(state);
  const { text, note } = orbitFile({ ...source, run });
  const [names, ...rows] = text
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  return { names, rows: rows.map((row) => row.map((cell) => (cell ? Number(cell) : null))), note };
}

it('saves an orbit at full accuracy, with its auxiliary quantities', () => {
  const model = "x'=-y\ny'=x\naux mar1=x+t\naux root=sqrt(x)";
  const { names, rows } = table({ widget: 'PhasePlane', model, starts: [[1, 0]], duration: 9 });
  expect(names).toEqual(['t', 'x', 'y', '"=""mar1"""', 'root']);
  expect(rows.at(-1)[0]).toBe(9);
  for (const [t, x, y, sum, root] of rows) {
    expect(Math.hypot(x - Math.cos(t), y - Math.sin(t))).toBeLessThan(1e-10);
    expect([sum, root]).toEqual([x + t, x < 0 ? null : Math.sqrt(x)]);
  }
});

it('saves a jump as two rows', () => {
  const model = "x'=-x\ny'=0\nglobal 1 sin(2*pi*t) {x=x+1}\ninit x=1,y=1";
  const { rows } = table({ widget: 'PulsedOrbit', model, duration: 1.5 });
  const atPulse = rows.filter(([t]) => Math.abs(t - 1) < 1e-9).map(([, x]) => x);
  expect(atPulse).toEqual([expect.closeTo(1 / Math.E, 10), expect.closeTo(1 + 1 / Math.E, 10)]);
});

it('saves the steps of a map, and says when an orbit ends early', () => {
  const starts = [[1, 1]];
  const { rows } = table({ widget: 'MapPlane', model: 'x(t+1)=2*x\ny(t+1)=-y', starts, count: 2 });
  expect(rows).toEqual([
    [0, 1, 1],
    [1, 2, -1],
    [2, 4, 1],
  ]);
  expect(table({ widget: 'PhasePlane', model: "x'=x^2\ny'=0", starts }).note).toMatch(/blows up/);
});

it('saves the report that the command prints for the saved model', async () => {
  const { system, source, scans } = contentsOf({
    widget: 'BifurcationDiagram',
    model: "x'=a-(x-20)^2\ny'=1-y\npar a=1",
    set: { a: 4 },
    bounds: { x: [15, 25], y: [0, 2] },
    along: { a: [-1, 5] },
  });
  const folder = mkdtempSync(join(tmpdir(), 'saved-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'model.ode');
  writeFileSync(file, writeModel(system, { bounds: source.bounds }));
  const { text } = analysisFile({ ...source, scans, name: 'model.ode' });
  expect(text).toBe(`${await analyzeCommand([file, '--scan', 'a=-1:5'])}\n`);
  expect(JSON.parse(text).equilibria).toHaveLength(2);
  expect(JSON.parse(text).bifurcations).toHaveLength(1);
});

it('offers only what a figure has', () => {
  expect(contentsOf({ widget: 'Graph' })).toBeUndefined();
  expect(contentsOf({ widget: 'PhasePlane', model: "x'=t\ny'=x" }).scans).toBeUndefined();
  const model = "x'=a\ny'=x\npar a=1";
  expect(contentsOf({ widget: 'DulacExplorer', model }).run).toBeUndefined();
  expect(contentsOf({ widget: 'BasinMap', model, series: true }).run.length).toBe(50);
  expect(contentsOf({ widget: 'PhasePlane', model, along: { a: [0, 1] } }).scans).toEqual([]);
});

it('saves the orbit of a figure that is none of the lab’s views', () => {
  const { rows } = table({ widget: 'RegimeMap', model: "x'=-x\ny'=0", starts: [[1, 2]], duration: 3 });
  expect(rows.at(-1)).toEqual([3, Math.exp(-3), 2].map((value) => expect.closeTo(value, 10)));
});
