import type { AstroIntegration } from 'astro';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { close, createIndex } from 'pagefind';
import { withFormulasAsText } from './formula-text.ts';
import { filesIn } from './portable-output.ts';

/** After the build, indexes the pages that are marked with `data-pagefind-body`. */
export function searchIndex(): AstroIntegration {
  return {
    name: 'search-index',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const folder = fileURLToPath(dir);
        const excludeSelectors = [
          '.equation-number',
          '[data-footnote-ref]',
          '[data-footnote-backref]',
          '.figure-mount',
          '.term-preview',
          '.stage-bar',
          '.step-case',
          '.predict-actions',
        ];
        const { index, errors } = await createIndex({ excludeSelectors });
        for (const sourcePath of (await filesIn(folder)).filter((file) => file.endsWith('.html')).sort()) {
          const html = await readFile(join(folder, sourcePath), 'utf8');
          if (!html.includes('data-pagefind-body')) continue;
          const added = await index?.addHTMLFile({ sourcePath, content: withFormulasAsText(html) });
          errors.push(...(added?.errors ?? []));
        }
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
