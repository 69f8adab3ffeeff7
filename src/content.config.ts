import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

const paper = z.strictObject({
  authors: z.string(),
  title: z.string(),
  year: z.number().int().optional(),
  /** Journal, issue and pages, as far as they are known. */
  source: z.string().optional(),
});

const lessons = defineCollection({
  loader: glob({ base: 'content/lessons', pattern: '*.mdx' }),
  schema: z.strictObject({
    /** 0 is the primer. */
    order: z.number().int().nonnegative(),
    title: z.string(),
    subtitle: z.string(),
    description: z.string(),
    goals: z.array(z.string()).min(1),
    paper: paper.optional(),
    /** The portrait on the lesson's card: the settings of a PhasePlane figure. */
    card: z.looseObject({ model: z.string() }),
  }),
});

export const collections = { lessons };
