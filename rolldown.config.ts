import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'rolldown';

/** Libraries are bundled, so that an install fetches nothing else. Their licences must travel with their code. */
function licences(moduleIds: string[]): string {
  const folders = moduleIds.flatMap(
    (id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    const terms = file
      ? readFileSync(join(folder, file), 'utf8')
      : `${license} licence, © ${author.name ?? author}\n`;
    return `/*! ${name} ${version}\n\n${terms}*/`;
  });
  return notices.join('\n');
}

export default defineConfig({
  // As deep in lib/ as in src/, so the command finds dist/ from either.
  input: { 'cli/main': 'src/cli/main.ts', 'solver/index': 'src/solver/index.ts' },
  platform: 'node',
  transform: { target: 'node20' },
  output: {
    dir: 'lib',
    cleanDir: true,
    chunkFileNames: 'solver/shared.js',
    postFooter: ({ moduleIds }) => licences(moduleIds),
  },
});
