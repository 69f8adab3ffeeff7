import type { AstroIntegration } from 'astro';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sourceOf } from './in-page.ts';
import { brokenLinks, followForwards, forwardsIn, relativeAddresses, repeatedIds } from './links.ts';

/** A host shows it at any address, so its links cannot be made relative. */
export const NOT_FOUND_PAGE = '404.html';

export async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).split(sep).join('/'));
}

/**
 * After the build: fails on a broken link or a repeated id, points each link at the part that holds its anchor, and makes
 * every address relative, so that the site works under any path.
 */
export function portableOutput(): AstroIntegration {
  return {
    name: 'portable-output',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const folder = fileURLToPath(dir);
        const files = await filesIn(folder);
        const read = (file: string): Promise<string> => readFile(join(folder, file), 'utf8');
        const pages = new Map<string, string>();
        for (const file of files.filter((name) => name.endsWith('.html') && name !== NOT_FOUND_PAGE))
          pages.set(file, await read(file));

        const faults = [...pages].flatMap(([page, html]) =>
          [
            ...brokenLinks(page, pages, new Set(files)).map((link) => `the link "${link}" leads nowhere.`),
            ...repeatedIds(html).map(
              (id) => `the id "${id}" is used twice. A heading takes its id from its words.`,
            ),
          ].map((fault) => `${sourceOf(`/${page}`)}: ${fault}`),
        );
        if (faults.length) throw new Error([...new Set(faults)].join('\n'));

        const forwards = forwardsIn(pages);
        for (const [page, html] of pages)
          await writeFile(join(folder, page), relativeAddresses(followForwards(html, forwards), page));
        for (const sheet of files.filter((name) => /^_astro\/.*\.css$/.test(name))) {
          await writeFile(join(folder, sheet), (await read(sheet)).replaceAll('url(/_astro/', 'url(./'));
        }
      },
    },
  };
}
