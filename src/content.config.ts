import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';

const mdxIn = (folder: string) =>
  defineCollection({ loader: glob({ base: `content/${folder}`, pattern: '*.mdx' }) });

/** Astro takes only Zod schemas, so these have none. Read them with `entriesOf`, which checks their frontmatter. */
export const collections = {
  lessons: mdxIn('lessons'),
  toolbox: mdxIn('toolbox'),
  pages: mdxIn('pages'),
  teaching: mdxIn('teaching'),
};
