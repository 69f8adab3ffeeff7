import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('no page of the site counts the lessons, as one more would make it false', () => {
  const files = globSync(['src/{build,components,layouts,pages}/**/*.{ts,astro}', 'content/pages/*.mdx']);
  const counting = /\b(five|six)\s+(research\s+)?(lessons|models|papers)|\ball (five|six)\b/i;
  expect(files).not.toEqual([]);
  expect(files.filter((file) => counting.test(readFileSync(file, 'utf8')))).toEqual([]);
});
