import type { AstroIntegration } from 'astro';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { close, createIndex } from 'pagefind';

/** After the build, indexes the pages that are marked with `data-pagefind-body`. */
export function searchIndex(): AstroIntegration {
  return {
    name: 'search-index',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const folder = fileURLToPath(dir);
        const excludeSelectors = [
          '.katex',
          '.figure-mount',
          '.term-preview',
          '.stage-bar',
          '.step-case',
          '.predict-actions',
        ];
        const { index, errors } = await createIndex({ excludeSelectors });
        errors.push(...((await index?.addDirectory({ path: folder }))?.errors ?? []));
        const files = (await index?.getFiles())?.files ?? [];
        await close();
        if (errors.length) throw new Error(`The search index could not be built: ${errors.join(' ')}`);

        // The course has its own dialog, and needs none of Pagefind's ready-made ones.
        for (const { path, content } of files.filter((file) => !/-(ui|highlight)\./.test(file.path))) {
          const target = join(folder, 'pagefind', path);
          await mkdir(dirname(target), { recursive: true });
          await writeFile(target, content);
        }
      },
    },
  };
}
