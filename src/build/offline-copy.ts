import type { AstroIntegration } from 'astro';
import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build as bundle } from 'rolldown';
import { CACHE_FAMILY, SIZE_FILE, WORKER_FILE } from '../features/offline/names.ts';
import type { Build } from '../features/offline/service-worker.ts';
import { filesIn, NOT_FOUND_PAGE } from './portable-output.ts';

const WORKER_SOURCE = 'src/features/offline/service-worker.ts';
const PAGE = /(?<=^|\/)index\.html$/;

const digestOf = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex');

/** Writes a page's digest into it, and returns that. */
async function stamp(file: string): Promise<string> {
  const html = (await readFile(file, 'utf8')).replace(/ data-digest="\w+"/, '');
  const digest = digestOf(html);
  await writeFile(file, html.replace('<html', `<html data-digest="${digest}"`));
  return digest;
}

/** Writes the service worker of a built site, with the list of all that it keeps. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const leftOut = [WORKER_FILE, SIZE_FILE, NOT_FOUND_PAGE];
  const files: Build['files'] = {};
  let bytes = 0;
  for (const path of (await filesIn(folder)).sort()) {
    // Hosts often refuse to serve hidden files.
    if (leftOut.includes(path) || /(^|\/)\./.test(path)) continue;
    const content = await readFile(join(folder, path));
    files[path.replace(PAGE, '')] = PAGE.test(path) ? await stamp(join(folder, path)) : digestOf(content);
    bytes += content.length;
  }
  const size = JSON.stringify({ course: CACHE_FAMILY, bytes });
  await writeFile(join(folder, SIZE_FILE), size);
  files[SIZE_FILE] = digestOf(size);

  const build: Build = { edition: digestOf(JSON.stringify(files)).slice(0, 16), files };
  await bundle({
    input: WORKER_SOURCE,
    transform: { target: 'es2022', define: { BUILD: JSON.stringify(build) } },
    // A classic script, since not every browser runs a module as a service worker.
    output: { file: join(folder, WORKER_FILE), format: 'iife', minify: true },
  });
}

/** Comes last, when no file will change again. */
export function offlineCopy(): AstroIntegration {
  return {
    name: 'offline-copy',
    hooks: { 'astro:build:done': ({ dir }) => writeServiceWorker(fileURLToPath(dir)) },
  };
}
