import type { AstroIntegration } from 'astro';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

export const LICENCES_FILE = 'licences.txt';

/** Where the bundler lists the packages that it put into the scripts. */
const BUNDLED_LIST = 'bundled.json';

interface Licence {
  name: string;
  version: string;
  text?: string;
}

/** What reaches the site without passing through the bundler's scripts, with its licence file. */
const UNBUNDLED = { '@fontsource/source-serif-4': 'LICENSE', pagefind: 'LICENSE/LICENSE' };

// The byte-order mark tells a browser the encoding where the host does not.
const OPENING = `\uFEFFPredator & Prey uses the following software and fonts.

KaTeX's fonts are copyright 2009-2010 Design Science, Inc. and 2014-2018 Khan Academy,
under the SIL Open Font License 1.1, whose text stands under Source Serif 4.`;

// Astro drops this option from a plain configuration of the client's build.
const listBundled: Plugin = {
  name: 'list-bundled',
  configEnvironment: (name) =>
    name === 'client' ? { build: { license: { fileName: BUNDLED_LIST } } } : null,
};

function unbundled(): Licence[] {
  return Object.entries(UNBUNDLED).map(([name, file]) => {
    const read = (path: string): string => readFileSync(join('node_modules', name, path), 'utf8');
    return { name, version: JSON.parse(read('package.json')).version, text: read(file) };
  });
}

/** After the build, gathers the licences of others' work in one text file. */
export function licences(): AstroIntegration {
  return {
    name: 'licences',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => void updateConfig({ vite: { plugins: [listBundled] } }),
      'astro:build:done': ({ dir }) => {
        const folder = fileURLToPath(dir);
        const bundled = JSON.parse(readFileSync(join(folder, BUNDLED_LIST), 'utf8')) as Licence[];
        rmSync(join(folder, BUNDLED_LIST));
        const sections = [...bundled, ...unbundled()].map(({ name, version, text }) => {
          if (!text) throw new Error(`The package ${name} is part of the site, but has no licence file.`);
          return `${'='.repeat(72)}\n${name} ${version}\n\n${text.trim()}`;
        });
        writeFileSync(join(folder, LICENCES_FILE), `${[OPENING, ...sections].join('\n\n')}\n`);
      },
    },
  };
}
