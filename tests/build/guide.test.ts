import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { guidePages } from '../../src/build/guide.ts';

test('the guide holds the teachers’ doc and those that it links to, with links that stay in the site', async () => {
  const [first, ...others] = await guidePages();
  expect(first.html).toContain('<h2 id="use-your-learning-platform">');
  expect(first.html).toContain('href="/teach/guide/class-lists/"');
  expect(others.map(({ slug }) => slug)).toContain('class-lists');
  for (const { html } of [first, ...others]) expect(html).not.toMatch(/href="[\w/-]+\.md/);
});

test('the Pages workflow names no action from before Node 24', () => {
  const versions = [...readFileSync('docs/hosting.md', 'utf8').matchAll(/uses: actions\/[\w-]+@v(\d+)/g)];
  expect(Math.min(...versions.map((match) => Number(match[1])))).toBeGreaterThanOrEqual(5);
  expect(versions).not.toEqual([]);
});
