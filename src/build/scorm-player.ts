import type { AstroIntegration } from 'astro';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { PLAYER_LIST, PLAYER_PAGE, type PlayerList } from '../assessment/scorm/player-files.ts';
import { LICENCES_FILE } from './licences.ts';
import { addressesIn } from './links.ts';
import { WORKER } from './vite-plugins.ts';

/** The files that each built file needs, all by their paths from the site's root. */
type FileGraph = Map<string, string[]>;

function recordGraph(graph: FileGraph): Plugin {
  return {
    name: 'record-file-graph',
    generateBundle: {
      // Later, a chunk that holds only styles is gone, and with it the record of which fonts those styles use.
      order: 'pre',
      handler(_, bundle) {
        const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
        const workers = chunks.filter(({ name }) => name === WORKER.chunk).map(({ fileName }) => fileName);
        for (const { fileName, imports, dynamicImports, moduleIds, viteMetadata } of chunks) {
          const sheets = [...(viteMetadata?.importedCss ?? [])];
          // The worker is among these too, but under a provisional name.
          const assets = [...(viteMetadata?.importedAssets ?? [])].filter((asset) => asset in bundle);
          const started = moduleIds.includes(WORKER.urlModule) ? workers : [];
          graph.set(fileName, [...imports, ...dynamicImports, ...started, ...sheets, ...assets]);
          for (const sheet of sheets) graph.set(sheet, assets);
        }
      },
    },
  };
}

/** Every script, style sheet, font and icon that the player's page needs, itself or through the others. */
function assetsOf(page: string, graph: FileGraph): string[] {
  const found = new Set(addressesIn(page).map((address) => posix.join(posix.dirname(PLAYER_PAGE), address)));
  for (const file of found) for (const needed of graph.get(file) ?? []) found.add(needed);
  return [...found].sort();
}

/** After the addresses are made relative, lists what the teacher's browser must put into a SCORM package. */
export function scormPlayer(): AstroIntegration {
  const graph: FileGraph = new Map();
  return {
    name: 'scorm-player',
    hooks: {
      'astro:config:setup': ({ updateConfig }) =>
        void updateConfig({ vite: { plugins: [recordGraph(graph)] } }),
      'astro:build:done': ({ dir }) => {
        const folder = fileURLToPath(dir);
        const page = readFileSync(join(folder, PLAYER_PAGE), 'utf8');
        const list: PlayerList = { page, assets: [...assetsOf(page, graph), LICENCES_FILE] };
        writeFileSync(join(folder, PLAYER_LIST), JSON.stringify(list));
      },
    },
  };
}
