import { readFileSync } from 'node:fs';
import { idsIn } from '../../src/build/html.ts';
import { builtPage, isWholeLesson, ROUTES } from './support/built-pages.ts';
import { expect, test } from './support/site.ts';

/** Each line is a released route and its anchors. */
const RELEASED = readFileSync('tests/fixtures/formats/addresses-1.txt', 'utf8').trim().split('\n');

// The build has checked that an anchor which forwards leads somewhere.
test('every released address arrives; keep an old anchor with <Anchor id="…" />', () => {
  const lost = RELEASED.flatMap((line) => {
    const [route, ...anchors] = line.split(' ');
    if (!ROUTES.includes(`.${route}`)) return [route];
    const ids = idsIn(builtPage(route));
    return anchors.filter((id) => !ids.includes(id)).map((id) => `${route}#${id}`);
  });
  expect(lost).toEqual([]);
});

test('the page of a whole lesson has every anchor of its parts, and stays out of the search', () => {
  const wholes = ROUTES.filter(isWholeLesson);
  expect(wholes).not.toEqual([]);
  for (const route of wholes) {
    const html = builtPage(route);
    expect(idsIn(html)).toEqual(expect.arrayContaining(idsIn(builtPage(route.replace(/all\/$/, '')))));
    expect(html).not.toContain('data-pagefind-body');
  }
});

const FORWARDED = './lessons/sparse-prey/#checking-the-paper';

test('an anchor in a later part is forwarded, and Back skips the first part', async ({ page }) => {
  await page.goto('./toolbox/');
  await page.goto(FORWARDED);
  await expect(page).toHaveURL(/lessons\/[^/]+\/[^/]+\/#checking-the-paper$/);
  await expect(page.locator('#checking-the-paper')).toBeAttached();
  await page.goBack();
  await expect(page).toHaveURL(/toolbox\/$/);
});

test('the address of an exercise on the practice page opens it', async ({ page }) => {
  await page.goto('./practice/#exercise-sparse-prey-dulac');
  await expect(page.locator('details#exercise-sparse-prey-dulac')).toHaveAttribute('open');
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('an anchor in a later part offers a link to it', async ({ page }) => {
    await page.goto(FORWARDED);
    await page.getByRole('link', { name: 'What you asked for is in' }).click();
    await expect(page).toHaveURL(/lessons\/[^/]+\/[^/]+\/#checking-the-paper$/);
  });
});
