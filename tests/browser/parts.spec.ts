import { findElement } from './support/built-pages.ts';
import { expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';
import { openExcerpt } from './support/small-pages.ts';

test.use({ viewport: { width: 390, height: 664 } });

test('a reader goes from part to part, and the home page continues from there', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Begin with the primer' }).click();
  const strip = page.locator('.part-strip a');
  await expect(strip.first()).toHaveAttribute('aria-current', 'page');
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes(':reading:')));
  await expect(strip.first()).not.toHaveAttribute('data-read');
  await page.locator('[rel="next"]').scrollIntoViewIfNeeded();
  await expect(strip.first()).toHaveAttribute('data-read');
  await page.locator('[rel="next"]').click();
  await expect(strip.nth(1)).toHaveAttribute('aria-current', 'page');
  const [second, title] = [page.url(), await page.locator('h1').textContent()];

  await page.getByRole('link', { name: 'Predator & Prey' }).click();
  await expect(page.locator('.parts-read').first()).toContainText('1 of');
  await page.getByRole('link', { name: `Continue: ${title}` }).click();
  await expect(page).toHaveURL(second);
});

test('what is read is imported, exported and erased with the progress', async ({ page }) => {
  const stored = () =>
    page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':reading:')));
  await page.goto('./practice/');
  await page.locator('.progress-panel input').setInputFiles('tests/fixtures/formats/reading-1.json');
  await expect.poll(stored).toHaveLength(2);
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  const file = await (await saving).path();
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(stored).toEqual([]);
  await page.locator('.progress-panel input').setInputFiles(file);
  await expect.poll(stored).toHaveLength(2);
});

test('an equation in another part previews in place', async ({ page }) => {
  const found = findElement('<a class="ref" href="\\.[^>]*data-preview=[^>]*>\\(');
  await openExcerpt(page, found, `<p>${found.element}</p>`);
  await page.locator('.ref').hover();
  await expect(page.getByRole('tooltip').locator('.equation-number')).toHaveText(
    await page.locator('.ref').textContent(),
  );
});

test('a phrase shows a figure of another part where the reader is', async ({ page }) => {
  const found = findElement('<a class="show" href="\\.');
  await openExcerpt(page, found, `<p>${found.element}</p>`);
  const address = page.url();
  await page.locator('a.show').click();
  await expect(page.locator('[data-hydrated]')).toBeInViewport();
  expect(page.url()).toBe(address);
});

test('the menu leads to the whole lesson, which fits a phone', async ({ page }) => {
  await page.goto('./lessons/phase-plane/');
  const count = await page.locator('.part-strip a').count();
  await page.getByRole('button', { name: 'Contents' }).click();
  await page.locator('#menu').getByRole('link', { name: 'The whole lesson' }).click();
  await expect(page.locator('.part-opening h2')).toHaveCount(count);
  await expectNoSidewaysScroll(page);
});
