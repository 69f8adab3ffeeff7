import { readFileSync } from 'node:fs';
import { readAssignment, readTeachersLink } from '../../src/assessment/homework/link.ts';
import { assignmentOf, chooseFiles, markHandIns, markingStatus } from './support/gradebook.ts';
import {
  answerItem,
  button,
  handIn,
  homeworkLink,
  itemOf,
  loadHandIn,
  startHomework,
} from './support/homework.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';
import { openTeach, pickExercise, setAssignment, studentLink, teachersLink } from './support/teach.ts';

const [SCALING, POINT] = ['sparse-prey-scaling', 'sparse-prey-coexistence'];
const WEEK_1 = { points: { [SCALING]: 1 }, title: 'Week 1' };

test('neither a student link nor a hand-in opens the teacher’s pages', async ({ page }) => {
  const link = await setAssignment(page, WEEK_1);
  const { secret } = readTeachersLink(await teachersLink(page));
  await startHomework(page, link, 'Jo', '1');
  const file = await handIn(page);
  expect(String(file.buffer)).not.toContain(secret);
  await page.goto('./homework/');
  await loadHandIn(page, file);
  await expect(page).toHaveURL(link);
  for (const path of ['teach/', 'teach/gradebook/', 'teach/paper/']) {
    await page.goto(path + new URL(link).hash);
    const field = page.locator('#assignment-link');
    await expect(field).toHaveAccessibleDescription(/students’ link/);
    await field.fill(link);
    await field.press('Enter');
    await expect(field).toHaveAccessibleDescription(/students’ link/);
    await expect(page.locator('[data-item], .sheet, .intake')).toHaveCount(0);
  }
});

test('editing an assignment from the gradebook loses no marked work', async ({ page }) => {
  await startHomework(page, await setAssignment(page, WEEK_1), 'Jo', '1');
  const file = await handIn(page);
  await openTeach(page);
  await page.getByText('Your assignments (1)').click();
  await page.getByRole('link', { name: 'Mark Week 1' }).click();
  await markHandIns(page, [file], /1 student marked/);
  await page.getByRole('link', { name: 'Edit the assignment' }).click();
  await expect(page.getByLabel('Title')).toHaveValue('Week 1');
  await page.getByLabel('Attempts per exercise').fill('5');
  await page.getByRole('link', { name: 'Open the gradebook' }).click();
  await expect(markingStatus(page)).toHaveText(/1 student marked/);
});

test('week 2 made from week 1 gets its own key, and the list can be saved, erased and opened', async ({
  page,
}) => {
  const first = await setAssignment(page, WEEK_1);
  await button(page, 'Copy').click();
  await pickExercise(page, POINT);
  await page.reload();
  await expect(page.getByText('Is this a new assignment?')).toBeVisible();
  await page.getByLabel('Title').fill('Week 2');
  await expect(page.getByLabel('Student link')).toHaveCount(0);
  await button(page, 'Make it a new assignment').click();
  const second = readAssignment(await studentLink(page));
  expect(second).toMatchObject({ title: 'Week 2', items: [{ id: SCALING }, { id: POINT }] });
  expect(second.key).not.toBe(readAssignment(first).key);

  await page.getByText('Your assignments (2)').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save the list').click(),
  ]);
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Erase the list').click();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  const buffer = Buffer.from(`\ufeff${readFileSync(await download.path())}`, 'utf16le');
  await chooseFiles(page, 'Open a saved list', { name: 'list.json', mimeType: 'application/json', buffer });
  await button(page, 'Edit Week 1').click();
  await expect(page.getByLabel('Student link')).toHaveValue(first);
});

test('a student sees the instructions and the lesson, and held solutions wait for the due date', async ({
  page,
}) => {
  await setAssignment(page, { ...WEEK_1, attempts: 1, due: '2099-03-01 17:00', solutions: true });
  await page.getByLabel('Instructions').fill('<b>Read</b>\nfirst');
  await page.getByLabel('Hold solutions').check();
  const link = await studentLink(page);
  await startHomework(page, link, 'Jo', '1');
  await expect(page.locator('.instructions')).toHaveText('<b>Read</b> first');
  await expect(page.locator('.homework-lessons a')).toHaveAttribute('href', /lessons\/sparse-prey\/$/);
  await answerItem(page, SCALING, '-98765');
  await expect(itemOf(page, SCALING).locator('button.check')).toHaveAttribute('aria-disabled', 'true');
  await expect(button(page, 'Solution')).toHaveCount(0);

  const past = { ...assignmentOf({ [POINT]: 1 }), due: 0, solutions: true, holdSolutions: true };
  await page.goto('./');
  await startHomework(page, homeworkLink(past), 'Jo', '1');
  await button(page, 'Solution').click();
  await expect(page.locator('.solution')).toBeVisible();
  await expect(page.locator('button.check')).toHaveAttribute('aria-disabled', 'true');
});

test('the page warns beside its buttons, and leads to a guide that fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await setAssignment(page, WEEK_1);
  await expect(button(page, 'Save a SCORM zip')).toHaveAccessibleDescription(/unlimited attempts/);
  await page.getByRole('link', { name: 'teacher’s guide' }).click();
  await expect(page.getByText('secures nothing')).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
