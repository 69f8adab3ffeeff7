import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { exportCommand } from '../../src/cli/export.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, cpSync: vi.fn(fs.cpSync) };
});

const folder = mkdtempSync(join(tmpdir(), 'predator-prey-'));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (path) => join(folder, path);
const list = (path = '') => readdirSync(at(path), { recursive: true }).sort();
const exportTo = (path) => exportCommand([at(path)], at('site'));

for (const path of ['site/lab', 'empty', 'spare', 'mine']) mkdirSync(at(path), { recursive: true });
for (const path of ['site/index.html', 'site/lab/index.html', 'mine/.notes']) writeFileSync(at(path), path);

test.each(['empty', 'new/and deep'])('writes the site into “%s”', (path) => {
  expect(exportTo(path)).toContain(at(path));
  expect(list(path)).toEqual(list('site'));
  expect(readFileSync(at(`${path}/lab/index.html`), 'utf8')).toBe('site/lab/index.html');
});

test.each([
  ['mine', /not empty: it holds “.notes”/],
  ['mine/.notes', /A file is in the way/],
  ['mine/.notes/below', /A file is in the way/],
  ['site/copy', /outside the built course/],
])('refuses “%s” and changes nothing', (path, message) => {
  const before = list();
  expect(() => exportTo(path)).toThrow(message);
  expect(list()).toEqual(before);
});

test.each(['spare', 'spare/new/deep'])('leaves nothing in “%s” when the disk fills up', (path) => {
  const before = list();
  cpSync.mockImplementationOnce((_, target) => {
    writeFileSync(join(target, 'index.html'), 'half');
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  });
  expect(() => exportTo(path)).toThrow('The disk is full. Nothing was written.');
  expect(list()).toEqual(before);
});

test.each([[[]], [['']], [['my', 'site']]])('asks for one folder, given %j', (args) => {
  expect(() => exportCommand(args, at('site'))).toThrow('Name one folder');
});
