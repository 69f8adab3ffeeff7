import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { serve } from '../../src/cli/serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'predator-prey-'));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'lab'));
writeFileSync(join(folder, 'index.html'), 'home');
writeFileSync(join(folder, 'lab', 'index.html'), 'lab');
mkdirSync(join(folder, '_astro'));
writeFileSync(join(folder, '_astro', 'lab.1a2b.js'), 'script');
writeFileSync(join(folder, '404.html'), 'lost');

async function start(port, attempts) {
  const server = await serve(folder, port, attempts);
  onTestFinished(() => void server.close());
  return server.address();
}

test('serves pages to this computer, and adds the slash that relative links need', async () => {
  const { address, port } = await start(0);
  expect(address).toBe('127.0.0.1');
  const origin = `http://${address}:${port}`;
  expect(await (await fetch(origin)).text()).toBe('home');
  const lab = await fetch(`${origin}/lab?a=1`);
  expect([lab.url, await lab.text()]).toEqual([`${origin}/lab/?a=1`, 'lab']);
  for (const path of ['/absent/', '/%zz', '/%00']) expect((await fetch(origin + path)).status).toBe(404);
});

test.each([
  ['/lab/', 200, 'lab', 'no-cache'],
  ['/_astro/lab.1a2b.js', 200, 'script', 'public, max-age=31536000, immutable'],
  ['/_astro/absent.js', 404, 'lost', 'no-store'],
])('answers %s with %i, and lets the browser keep only what cannot change', async (path, ...expected) => {
  const response = await fetch(`http://127.0.0.1:${(await start(0)).port}${path}`);
  expect([response.status, await response.text(), response.headers.get('cache-control')]).toEqual(expected);
});

test('moves on from a busy port only when it may', async () => {
  const { port } = await start(0);
  expect((await start(port, 20)).port).toBeGreaterThan(port);
  await expect(start(port)).rejects.toThrow(`Port ${port} is in use`);
});

test('says how to build a missing site', async () => {
  await expect(serve(join(folder, 'absent'), 0)).rejects.toThrow(/npm run build/);
});
