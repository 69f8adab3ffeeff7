import type { AstroIntegration } from 'astro';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PLAYER_LIST, PLAYER_PAGE, type PlayerList } from '../assessment/scorm/player-files.ts';
import { LICENCES_FILE } from './licences.ts';

const ADDRESS = /["'`(]([\w./@~-]+\.(?:js|css|woff2|svg))["'`)]/g;

/** Every script, style sheet, font and icon that a built page names, itself or through the others. */
function assetsOf(folder: string, page: string): string[] {
  const found = new Set([page]);
  for (const file of found) {
    if (!/\.(html|js|css)$/.test(file)) continue;
    for (const [, address] of readFileSync(join(folder, file), 'utf8').matchAll(ADDRESS)) {
      // A script names the worker from the site's root, and looks for it in its own folder.
      const path = posix.join(posix.dirname(file), address.replace(/^\/?_astro\//, ''));
      if (existsSync(join(folder, path))) found.add(path);
    }
  }
  return [...found].slice(1).sort();
}

/** After the addresses are made relative, lists what the teacher's browser must put into a SCORM package. */
export function scormPlayer(): AstroIntegration {
  return {
    name: 'scorm-player',
    hooks: {
      'astro:build:done': ({ dir }) => {
        const folder = fileURLToPath(dir);
        const page = readFileSync(join(folder, PLAYER_PAGE), 'utf8');
        const list: PlayerList = { page, assets: [...assetsOf(folder, PLAYER_PAGE), LICENCES_FILE] };
        writeFileSync(join(folder, PLAYER_LIST), JSON.stringify(list));
      },
    },
  };
}
