import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import process from 'node:process';
import { crossReferences } from './src/site/cross-references.ts';
import { portableOutput } from './src/site/portable-output.ts';
import { searchIndex } from './src/site/search-index.ts';
import { typesetMath } from './src/site/typeset-math.ts';
import { sharedChunkWorker, woff2Only } from './src/site/vite-plugins.ts';

// Building the course sends nothing anywhere.
process.env.ASTRO_TELEMETRY_DISABLED = '1';

export default defineConfig({
  trailingSlash: 'always',
  compressHTML: true,
  cacheDir: '.astro/cache',
  devToolbar: { enabled: false },
  build: { inlineStylesheets: 'never' },
  markdown: {
    syntaxHighlight: false,
    processor: satteri({ features: { math: true }, mdastPlugins: [crossReferences, typesetMath] }),
  },
  integrations: [mdx(), portableOutput(), searchIndex()],
  vite: {
    plugins: [sharedChunkWorker('src/widgets/figure/worker.ts'), woff2Only()],
    build: { assetsInlineLimit: 0 },
    environments: {
      client: {
        build: {
          rolldownOptions: {
            output: {
              // What nearly every figure needs goes into two files, which compress better than twenty.
              codeSplitting: {
                groups: [
                  { name: 'solver', test: /src.solver/, minShareCount: 6 },
                  { name: 'parts', test: /src.widgets|node_modules.preact/, minShareCount: 5 },
                ],
              },
            },
          },
        },
      },
    },
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  },
});
