import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readArguments } from './arguments.ts';
import { requireBuiltSite } from './built-site.ts';

const REASONS: Record<string, string> = {
  ENOTDIR: 'A file is in the way. Name a new or empty folder.',
  EACCES: 'You do not have permission to write there.',
  EPERM: 'You do not have permission to write there.',
  EROFS: 'That disk is read-only.',
  ENOSPC: 'The disk is full.',
  ERR_FS_CP_EINVAL: 'Name a folder outside the built course.',
};

export function exportCommand(args: string[], site: string): string {
  const { positionals } = readArguments(args, {});
  if (positionals.length !== 1 || !positionals[0])
    throw new Error('Name one folder, new or empty, in quotes if its name has spaces: export DIR');
  requireBuiltSite(site);
  const target = resolve(positionals[0]);
  // With a listener, Ctrl+C cannot break into the copy, which takes about a second.
  const wait = () => {};
  process.on('SIGINT', wait);
  try {
    copyIntoEmpty(site, target);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${target}: ${REASONS[code] ?? message} Nothing was written.`, { cause: error });
  } finally {
    process.off('SIGINT', wait);
  }
  return `The course is in ${target}. Put its contents on any static host, under any path.`;
}

/** Copies everything or nothing. A folder that exists is filled in place, so it keeps its owner and permissions. */
function copyIntoEmpty(site: string, target: string): void {
  const [present] = existsSync(target) ? readdirSync(target) : [];
  if (present) throw new Error(`This folder is not empty: it holds “${present}”. Name a new or empty one.`);

  const firstNewFolder = mkdirSync(target, { recursive: true });
  const written = firstNewFolder ? [firstNewFolder] : [];
  try {
    // A host that serves the folder meanwhile sees no half-copied file.
    const staging = mkdtempSync(join(target, '.export-'));
    written.push(staging);
    cpSync(site, staging, { recursive: true });
    for (const name of readdirSync(staging)) {
      renameSync(join(staging, name), join(target, name));
      written.push(join(target, name));
    }
    rmSync(staging, { recursive: true });
  } catch (error) {
    for (const path of written) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}
