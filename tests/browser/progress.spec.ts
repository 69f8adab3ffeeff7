import { readFileSync } from 'node:fs';
import { rightAnswer } from '../../src/assessment/marking/answers.ts';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { expect, test } from './support/site.ts';
import { openExercises } from './support/small-pages.ts';

const [first, second] = JSON.parse(readFileSync('dist/exercises.json', 'utf8'))
  .filter(({ lesson, kind }) => lesson === 'phase-plane' && ['number', 'point', 'formula'].includes(kind))
  .map((exercise) => drawVariant(exercise, 1));
const KEY = `predator-prey:progress:${first.exercise.id}`;

const openPractice = (page) => openExercises(page, first.exercise.id, second.exercise.id);
const tally = (page) => page.locator('[data-tally]').first();
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

async function solve(page, variant) {
  const root = page.locator(`[data-exercise="${variant.exercise.id}"]`);
  await root.locator('summary').click();
  await root.getByRole('textbox', { name: 'Answer' }).fill(rightAnswer(variant));
  await root.getByRole('button', { name: 'Check' }).click();
  await expect(root).toHaveAttribute('data-solved');
}

test('two tabs lose nothing of each other’s, and the home page and the lesson count both', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await openPractice(page);
  await openPractice(other);
  await solve(page, first);
  await solve(other, second);
  await expect(tally(page)).toContainText('2 of');
  for (const route of ['./', './lessons/phase-plane/']) {
    await other.goto(route);
    await expect(tally(other)).toContainText('2 of');
  }
});

test('progress is exported, reset and imported, and a wrong file changes nothing', async ({ page }) => {
  await openPractice(page);
  await solve(page, first);
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  const file = await (await saving).path();

  const panel = page.locator('.progress-panel');
  page.once('dialog', (dialog) => dialog.accept());
  await panel.getByRole('button', { name: 'Reset' }).click();
  await expect(tally(page)).toContainText('0 of');
  await panel.locator('input').setInputFiles(file);
  await expect(tally(page)).toContainText('1 of');
  await panel
    .locator('input')
    .setInputFiles({ name: '<b>x</b>.json', mimeType: 'text/plain', buffer: Buffer.from('{') });
  await expect(panel.getByRole('status')).toContainText('<b>x</b>.json: This file is damaged');
  await page.reload();
  await expect(tally(page)).toContainText('1 of');
});

for (const [cause, text] of [
  ['is damaged', '{"version":1,"sol'],
  ['newer version', '{"version":99,"anything":true}'],
]) {
  test(`saved work that “${cause}” describes is left alone, and the reader is told`, async ({ page }) => {
    await page.goto('./toolbox/');
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
    await openPractice(page);
    await solve(page, first);
    await expect(page.locator('.notice')).toContainText(cause);
    expect(await stored(page)).toBe(text);
    page.once('dialog', (dialog) => dialog.accept());
    await page.getByRole('button', { name: 'Clear unreadable work on 1 exercise' }).click();
    expect(await stored(page)).not.toBe(text);
    await expect(tally(page)).toContainText('1 of');
  });
}

test('with storage blocked, exercises are still marked', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await openPractice(page);
  await solve(page, first);
  await expect(page.locator('.notice')).toContainText('blocks storage');
});

test('with storage full, exercises are still marked', async ({ page }) => {
  await openPractice(page);
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(size), 'x'.repeat(size));
      } catch {
        // Too large: a smaller piece follows.
      }
    }
  });
  await solve(page, first);
  await expect(page.locator('.notice')).toContainText('storage is full');
});
