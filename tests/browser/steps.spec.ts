import { expectK, PHONE, scrollTo, stroke } from './support/components.ts';
import { expect, liveFigure, test } from './support/site.ts';

const K_OF_STEP = [0.8, 2, undefined];

async function openWalkthrough(page) {
  await page.goto('./components/');
  const passage = page.locator('.walkthrough');
  return { passage, steps: passage.locator('.step'), figure: await liveFigure(page, 'richer') };
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a finger scrolls down and up through the steps, and sees the state of each', async ({ page }) => {
    const { passage, steps, figure } = await openWalkthrough(page);
    await scrollTo(steps.first(), 400);
    await expectK(figure, K_OF_STEP[0]);
    for (const index of [1, 2, 1, 0]) {
      const distance = (await steps.nth(index).boundingBox()).y - 400;
      const start = distance > 0 ? 640 : 380;
      await stroke(page, [200, start], [200, start - distance / 2], [200, start - distance]);
      await expect(steps.nth(index).locator('.step-title')).toHaveAttribute('aria-current', 'step');
      await expectK(figure, K_OF_STEP[index]);
      await expect(figure.locator('.plot-area').first()).toBeInViewport({ ratio: 1 });
      const stage = await passage.locator('.stage').boundingBox();
      const plot = await figure.locator('.plot').first().boundingBox();
      expect(plot.y + plot.height).toBeLessThanOrEqual(stage.y + stage.height);
      expect(stage.height).toBeLessThan(664 / 2);
    }
  });

  test('the controls move no text, and a small scroll does not undo their work', async ({ page }) => {
    const { passage, steps, figure } = await openWalkthrough(page);
    await scrollTo(steps.nth(2), 520);
    await expectK(figure, 2);
    const place = await steps.nth(2).boundingBox();
    await passage.getByRole('button', { name: 'Controls' }).tap();
    expect(await steps.nth(2).boundingBox()).toEqual(place);
    await figure.getByRole('slider').first().fill('4.5');
    await scrollTo(steps.nth(2), 440);
    await expectK(figure, 4.5);
    await page.waitForTimeout(300);
    await expect(passage.locator('.stage-place')).toHaveText('Step 2 of 3');
    await scrollTo(steps.nth(2), 340);
    await expectK(figure, undefined);
  });

  test('a distant figure comes to its phrase, and the page holds still', async ({ page }) => {
    await page.goto('./components/');
    const phrase = page.getByRole('link', { name: 'wide swings' });
    await phrase.scrollIntoViewIfNeeded();
    await page.evaluate(() => document.fonts.ready);
    const place = await phrase.boundingBox();
    await phrase.tap();
    const dock = page.getByRole('dialog', { name: 'Figure 1' });
    await expectK(dock, 5);
    await expect(dock.locator('.plot-area').first()).toBeInViewport({ ratio: 1 });
    expect(await phrase.boundingBox()).toEqual(place);
    await page.getByRole('link', { name: 'a calm pair' }).tap();
    await expectK(dock, 1.5);
    await page.keyboard.press('Escape');
    await expect(dock).toHaveCount(0);
    await expect(page.getByRole('link', { name: 'a calm pair' })).toBeFocused();
  });
});

test('a phrase brings a figure from another page', async ({ page }) => {
  await page.goto('./glossary/');
  await page
    .locator('h1')
    .evaluate((heading) =>
      heading.insertAdjacentHTML(
        'afterend',
        `<a href="../components/#richer" data-show='{"set":{"K":5}}'>Set it</a>`,
      ),
    );
  await page.getByRole('link', { name: 'Set it' }).click();
  await expectK(page.getByRole('dialog', { name: 'Figure 1' }), 5);
  await expect(page).toHaveURL(/glossary\/$/);
});

test('the keyboard gets the same steps, and a phrase sets a figure that is in sight', async ({ page }) => {
  const { passage, steps, figure } = await openWalkthrough(page);
  await steps.first().getByRole('button').focus();
  await page.keyboard.press('Tab');
  await expectK(figure, 2);
  await passage.getByRole('button', { name: 'Next step' }).press('Enter');
  await expectK(figure, undefined);
  await steps.last().getByRole('link').press('Enter');
  await expectK(figure, 4.5);
  await expect(page.locator('.dock')).toHaveCount(0);
});

for (const reducedMotion of ['no-preference', 'reduce']) {
  test(`a parameter glides only where motion is welcome (${reducedMotion})`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    await page.clock.install();
    const { steps, figure } = await openWalkthrough(page);
    await steps.first().getByRole('button').click();
    await expectK(figure, 0.8);
    await page.clock.pauseAt(Date.now() + 60_000);
    await steps.nth(1).getByRole('button').dispatchEvent('click');
    await page.clock.runFor(200);
    const value = Number(await figure.getByRole('slider').first().inputValue());
    expect(value).toBeGreaterThan(0.8);
    expect(value < 2).toBe(reducedMotion !== 'reduce');
    await page.clock.resume();
  });
}

test('a link opens the fold that it leads into, and the steps there work', async ({ page }) => {
  await page.goto('./components/');
  await expect(page.locator('#trace')).toBeHidden();
  await page.goto('./components/#trace');
  await expect(page.locator('#trace')).toBeInViewport();
  await expectK(page.locator('#rest'), 3);
});

async function expectEverythingShown(page) {
  await expect(page.locator('#trace')).toBeVisible();
  await expect(page.locator('.predict-answer').first()).toBeVisible();
  await expect(page.locator('#guess figcaption')).toBeVisible();
  await expect(page.locator('.walkthrough .step-case:visible')).toHaveText([/0\.8/, /2/]);
}

test('paper shows everything, with the picture that the steps are compared with', async ({ page }) => {
  const { steps, figure } = await openWalkthrough(page);
  await steps.nth(1).getByRole('button').click();
  await expectK(figure, 2);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expectK(figure, undefined);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expectK(figure, 2);
  await page.emulateMedia({ media: 'print' });
  await expectEverythingShown(page);
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('everything shows, and a step says when its case is not pictured', async ({ page }) => {
    await page.goto('./components/');
    await expectEverythingShown(page);
  });
});
