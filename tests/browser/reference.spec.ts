import { expectAccessible } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';

async function search(page, query) {
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill(query);
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText(/found/i);
}

for (const [query, place, heading] of [
  ['Dulac', /toolbox\/bendixson-dulac\//, /Dulac/],
  ['Jury', /toolbox\/jury\//, /Jury/],
  ['limit cycle', /glossary\/#limit-cycle$/, 'Limit cycle'],
  ['isocline', /nullclines?\b/, /Nullcline/],
  ['极限环', /glossary\/#limit-cycle$/, 'Limit cycle'],
]) {
  test(`a search for ${query} leads to its page`, async ({ page, baseURL }) => {
    await page.goto('./toolbox/');
    await search(page, query);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(place);
    expect(page.url()).toContain(baseURL);
    await expect(page.getByRole('heading', { name: heading }).first()).toBeAttached();
  });
}

test('the search loads only when it is opened, and says when it finds nothing', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => /pagefind|search/.test(request.url()) && requests.push(request.url()));
  await page.goto('./toolbox/', { waitUntil: 'networkidle' });
  expect(requests).toEqual([]);
  await search(page, 'saddle');
  expect(requests).not.toEqual([]);
  await expectAccessible(page);
  await page.getByRole('searchbox').fill('Liapunov');
  await expect(page.getByRole('dialog').locator('mark').first()).toContainText('Lyapunov');
  await expect(page.getByRole('dialog').getByRole('list')).toContainText(/[₀₁₂=]/);
  await page.getByRole('searchbox').fill('isotope');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Nothing found for “isotope”.');
  await page.getByRole('searchbox').fill('"<b>qqq</b> zzz"');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText(
    'Nothing found for “"<b>qqq</b> zzz"”.',
  );
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a term previews by mouse and by keyboard', async ({ page }) => {
  await page.goto('./models/');
  await page.getByRole('link', { name: 'stroboscopic map' }).hover();
  await expect(page.getByRole('tooltip')).toContainText('one period later');
  await page.mouse.move(0, 0);
  await expect(page.getByRole('tooltip')).toBeHidden();
  await page.getByRole('link', { name: 'saddle-node' }).focus();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tooltip')).toContainText('Basin of attraction.');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test('a first tap previews a term, and a second opens it', async ({ page }) => {
    await page.goto('./models/');
    const term = page.getByRole('link', { name: 'Jacobian' });
    await term.tap();
    await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
    await expect(page).toHaveURL(/models\/$/);
    await term.tap();
    await expect(page).toHaveURL(/glossary\/#jacobian$/);
  });
});
