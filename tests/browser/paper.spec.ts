import { readFileSync } from 'node:fs';
import { writeAssignment } from '../../src/assessment/homework/link.ts';
import { markAnswer } from '../../src/assessment/marking/mark.ts';
import { paperVariant } from '../../src/assessment/homework/paper.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';

const bank = () => JSON.parse(readFileSync('dist/exercises.json', 'utf8'));
const exerciseOf = (id) => bank().find((exercise) => exercise.id === id);
const itemOf = (id) => ({ id, revision: exerciseOf(id).revision, points: 2 });
const assignmentOf = (items) => ({ key: 'week3', title: '<b>x</b>', items, feedback: true, solutions: true });
const addressOf = (items) => `teach/paper/#${writeAssignment(assignmentOf(items))}`;
const ready = (page) => expect(page.getByRole('button', { name: 'Print' })).toBeEnabled({ timeout: 60_000 });

async function open(page, ids) {
  await page.goto(addressOf(ids.map(itemOf)));
  await ready(page);
}

async function enter(page, label, value) {
  await page.getByLabel(label).fill(`${value}`);
  await page.getByLabel(label).press('Enter');
}

async function choose(page, part) {
  await page.getByLabel(part).check();
  await expect(page.locator('.paper-tools [role="status"]')).toContainText(part);
}

async function pagesPrinted(page) {
  return (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length;
}

test('versions differ, and each is the same after a reload and in a later batch', async ({ page }) => {
  await open(page, ['sparse-prey-scaling', 'sparse-prey-coexistence']);
  const questions = (sheet) => page.locator('.sheet').nth(sheet).locator('.sheet-entries').textContent();
  const second = await questions(1);
  expect(await questions(0)).not.toBe(second);
  await page.reload();
  await enter(page, 'First version', 2);
  await expect(page.getByText('versions 2 to 3 are ready')).toBeVisible();
  expect(await questions(0)).toBe(second);
  await expect(page.locator('.sheet-title').first()).toHaveText('<b>x</b> Version 2');
});

test('the key answers the equations that are printed on its sheet', async ({ page }) => {
  await open(page, ['phase-plane-equilibrium']);
  const tex = (selector) => page.locator(`${selector} annotation`).allTextContents();
  const systems = await tex('.sheet .display-math');
  await choose(page, 'Answer keys');
  const keys = await tex('.key-answer');
  expect(keys).toHaveLength(2);
  for (const [index, key] of keys.entries()) {
    const typed = key
      .replace(/\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, '$1/$2')
      .replace(/\\(displaystyle|left|right|[ ,;])/g, '');
    const variant = paperVariant(assignmentOf([]), index + 1, exerciseOf('phase-plane-equilibrium'));
    expect(markAnswer(variant, typed).verdict, typed).toBe('right');
    const printed = systems[index].match(/[\d.]+/g).map(Number);
    for (const value of Object.values(variant.set)) if (value !== 1) expect(printed).toContain(value);
  }
});

test('a map’s fixed points are drawn before its sheet can be printed', async ({ page }) => {
  await open(page, ['birth-pulses-flip']);
  expect(await page.locator('.sheet [data-part="equilibria"]').count()).toBe(2);
});

test('each version starts a page, and the keys print apart on one', async ({ page }) => {
  await open(page, ['sparse-prey-coexistence']);
  await enter(page, 'Number of versions', 5);
  await expect(page.getByText('versions 1 to 5 are ready')).toBeVisible();
  await expect(page.locator('.sheet-names')).toHaveCount(5);
  await expect(page.locator('.key-answer, .solution')).toHaveCount(0);
  expect(await pagesPrinted(page)).toBe(5);
  await choose(page, 'Answer keys');
  await expect(page.locator('.sheet-names, .solution')).toHaveCount(0);
  expect(await pagesPrinted(page)).toBe(1);
  await choose(page, 'Keys with worked solutions');
  await expect(page.locator('.solution')).toHaveCount(5);
});

test('an open task’s plot fills its page', async ({ page }) => {
  await open(page, ['sparse-prey-trap']);
  expect(await pagesPrinted(page)).toBe(2);
  await page.emulateMedia({ media: 'print' });
  const { width } = await page.locator('.open-task .panels').first().boundingBox();
  expect((width / 96) * 25.4).toBeGreaterThan(120);
});

test('every kind prints, accessibly and within a phone’s width', async ({ page }) => {
  const oneOfEach = new Map(bank().map(({ kind, id }) => [kind, id]));
  await page.setViewportSize({ width: 360, height: 700 });
  await open(page, [...oneOfEach.values()]);
  await enter(page, 'Number of versions', 1);
  await expect(page.locator('[data-kind="parameters"] .paper-answer').first()).toContainText(/from .* to /);
  for (const part of ['Question sheets', 'Keys with worked solutions', 'Answer keys']) {
    await choose(page, part);
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  }
  await expect(page.locator('.sheet').first().getByText('many answers are right')).toHaveCount(4);
});

test('a long run comes in batches, and can be changed while it is drawn', async ({ page }) => {
  await open(page, ['sparse-prey-trap', 'group-defence-portrait', 'sparse-prey-edges', 'sparse-prey-dulac']);
  await enter(page, 'Number of versions', 0);
  await expect(page.getByRole('alert')).toContainText('from 1 to 100,000');
  await enter(page, 'Number of versions', 102);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Print' })).toBeDisabled();
  await page.getByRole('button', { name: 'Next' }).click();
  await ready(page);
  await expect(page.locator('.sheet-title')).toHaveText([/Version 101$/, /Version 102$/]);
  await choose(page, 'Answer keys');
  await expect(page.locator('.sheet')).toHaveCount(102);
});

test('a changed exercise is left out, and the others keep their numbers', async ({ page }) => {
  const changed = itemOf('sparse-prey-scaling');
  await page.goto(addressOf([{ ...changed, revision: changed.revision + 1 }, itemOf('sparse-prey-edges')]));
  await ready(page);
  await expect(page.getByRole('alert')).toContainText('exercise 1.');
  const heading = page.locator('.sheet').first().locator('.exercise-title');
  await expect(heading).toHaveText([`2 ${exerciseOf('sparse-prey-edges').title}`]);
});

test('a cut-off link says so, and the whole one can be pasted', async ({ page }) => {
  await page.goto(addressOf([itemOf('sparse-prey-edges')]).slice(0, -20));
  await expect(page.getByLabel('Paste the link')).toHaveAccessibleDescription(/cut off/);
  await enter(page, 'Paste the link', addressOf([itemOf('sparse-prey-edges')]));
  await ready(page);
  await page.locator('a[href$="#main"]').press('Enter');
  await expect(page).toHaveURL(/#set=/);
});
