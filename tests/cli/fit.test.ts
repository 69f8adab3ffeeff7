import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { fitCommand } from '../../src/cli/fit.ts';

const folder = mkdtempSync(join(tmpdir(), 'predator-prey-'));
afterAll(() => rmSync(folder, { recursive: true }));

const [model, data] = ['decay.ode', 'counts.csv'].map((name) => join(folder, name));
writeFileSync(model, "x' = -a*x\ny' = -b*y\npar a=1, b=3\ninit y=7");
writeFileSync(data, 'Year,Hare\n1900,16\n1901,8\n1902,\n1903,2\n1904,1');

test('prints the fit of the chosen column, and keeps what is fixed', async () => {
  const printed = await fitCommand([model, data, '--log', '--fix', 'b', 'y', '--column', 'x=Hare']);
  expect(JSON.parse(printed)).toEqual({
    parameters: { a: expect.closeTo(Math.LN2, 7), b: 3 },
    start: [expect.closeTo(16, 6), 7],
    sumOfSquares: expect.closeTo(0, 10),
    standardErrors: { a: expect.closeTo(0, 6), x: expect.closeTo(0, 6) },
    notes: ['No column is called y, so it is taken as unobserved.'],
  });
});

test.each([
  [[model], /Name a model file and then a data file/],
  [[model, data], /counts\.csv: No column is called x or y.*“Hare”.*--column x=/],
  [[model, data, '--column', 'z=Hare'], /--column z=Hare: Expected a variable \(x or y\)/],
  [[model, data, '--column', 'x=Lynx'], /No column of counts is called “Lynx”/],
  [[model, folder], /This is a folder/],
])('mistake %# is named', (args, message) => expect(fitCommand(args)).rejects.toThrow(message));
