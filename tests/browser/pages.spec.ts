import { expectAccessible, expectNoSidewaysScroll, ROUTES, weighScripts } from './support/page-checks.ts';
import { expect, figureIds, liveFigure, settled, test } from './support/site.ts';

const LESSON_BUDGET = 90_000;

async function wakeAll(page) {
  for (const id of await figureIds(page)) await liveFigure(page, id);
}

/** A figure opens on results from the build, and loads the code that computes them only when something moves. */
async function moveEverySlider(page) {
  for (const id of await figureIds(page)) {
    const figure = await liveFigure(page, id);
    await figure.locator('[type="range"]').evaluateAll((sliders) => {
      for (const slider of sliders) {
        slider.value = 0.55 * slider.min + 0.45 * slider.max;
        slider.dispatchEvent(new Event('input', { bubbles: true }));
      }
    });
    await settled(figure);
    await expect(figure.locator('.chart canvas')).toHaveCount(await figure.locator('.chart').count());
    await expect(figure.locator('.figure-error')).toHaveCount(0);
  }
}

test('the build holds the home page and every lesson', () => {
  expect(ROUTES).toEqual(expect.arrayContaining(['./', './lessons/phase-plane/', './lessons/sparse-prey/']));
});

for (const route of ROUTES) {
  test(`${route} fits a phone and is accessible in the dark`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.goto(route);
    await wakeAll(page);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });

  test(`${route} is accessible on a wide screen, and each preset, phrase and step sets its figure`, async ({
    page,
  }) => {
    const weight = weighScripts(page);
    await page.goto(route);
    await wakeAll(page);
    await expectAccessible(page);

    for (const control of await page
      .locator('.figure-mount .figure-tools [aria-pressed], a.show, .step-title')
      .all()) {
      const id = await control.evaluate((element) => {
        const figure = element.hash
          ? document.querySelector(element.hash)
          : (element.closest('.figure') ?? element.closest('.proof').querySelector('.figure'));
        figure?.scrollIntoView();
        element.click();
        return figure?.id;
      });
      if (id) await settled(page.locator(`figure[id="${id}"]`));
      expect(await page.locator('.figure-error').allTextContents()).toEqual([]);
    }
    if (!route.startsWith('./lessons/')) return;
    await moveEverySlider(page);
    console.log(`${route} loads ${await weight()} bytes of gzipped JavaScript.`);
    expect(await weight()).toBeLessThanOrEqual(LESSON_BUDGET);
  });
}
