import { expectK } from './support/components.ts';
import { expectAccessible } from './support/page-checks.ts';
import { expect, liveFigure, test } from './support/site.ts';

test.use({ viewport: { width: 1920, height: 1080 } });

test('a clicker goes through the steps and then the presets, in large letters', async ({ page }) => {
  await page.goto('./components/');
  await page.getByRole('button', { name: 'Poor land' }).click();
  const opener = page.locator('.walkthrough .stage-bar [data-enlarge]');
  await opener.click();
  const lecture = page.getByRole('dialog', { name: 'Full screen' });
  await expectK(lecture, 0.8);
  expect(await page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  expect((await lecture.locator('.axes text').first().boundingBox()).height).toBeGreaterThan(28);
  await expect(lecture.locator('.plot').first()).toBeInViewport({ ratio: 0.99 });
  await expectAccessible(page);
  for (const [key, value, words] of [
    ['PageDown', 2, 'Fair land'],
    ['ArrowRight', undefined, 'Rich land'],
    ['PageDown', 3, 'At the threshold'],
    ['PageUp', undefined, 'Rich land'],
  ]) {
    await page.keyboard.press(key);
    await expectK(lecture, value);
    await expect(lecture.locator('.stage-place, .lecture-text').filter({ hasText: words })).toBeVisible();
  }
  await page.evaluate(() => document.exitFullscreen());
  await expect(lecture).toHaveCount(0);
  await expect(opener).toBeFocused();
});

test('a figure fills the window where the browser has no full screen, until Escape', async ({ page }) => {
  await page.goto('./components/');
  await page.evaluate(() => delete Element.prototype.requestFullscreen);
  await page.getByRole('button', { name: 'Skip' }).first().click();
  await (await liveFigure(page, 'guess')).getByRole('button', { name: 'Full screen' }).click();
  const lecture = page.getByRole('dialog', { name: 'Full screen' });
  await expectK(lecture, undefined);
  expect(await lecture.boundingBox()).toEqual({ x: 0, y: 0, width: 1920, height: 1080 });
  await page.keyboard.press('ArrowRight');
  await expectK(lecture, 2);
  await page.keyboard.press('Escape');
  await expect(lecture).toHaveCount(0);
});
