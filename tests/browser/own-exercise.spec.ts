import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { upload } from '../support/hand-ins.ts';
import { chooseFiles, markHandIns } from './support/gradebook.ts';
import { answerItem, button, handIn, itemOf, startHomework } from './support/homework.ts';
import { expect, test } from './support/site.ts';
import { openTeach, studentLink } from './support/teach.ts';

// Both species rest at N = d/b and P = 1 − N/K, which needs d < 20.
const VOLES = "N' = N*(1 - N/K) - N*P\nP' = b*N*P - d*P\npar K=40, b=0.5, d=5";
const CANVAS = 'Student,ID,SIS Login ID,Section\n"Test, Ada",501,at101,BIO3\n"Mock, Dan",502,dm4,BIO3\n';

async function saved(page, label) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return readFileSync(await download.path());
}

test('a teacher writes an exercise on a new model, and two students’ marks go back to Canvas', async ({
  page,
}) => {
  test.slow();
  // The exercise's id and the assignment's key decide the students' numbers, which must differ here.
  await page.addInitScript(() => (crypto.getRandomValues = (array) => array.fill(7)));
  await openTeach(page);
  await button(page, 'Write an exercise').click();
  await page.getByLabel('type its equations').fill(VOLES);
  await page.getByLabel('Vary d').check();
  for (const [part, value] of Object.entries({ from: '1', to: '21', 'in steps of': '1' }))
    await page.getByLabel(`d ${part}`, { exact: true }).fill(value);
  await expect(page.locator('.own-trial')).toContainText('Students get one of the 19 that can be marked');
  await expect(page.locator('.own-trial')).toContainText('d = 21: No answer');
  await page.getByLabel('Name of the exercise').fill('Voles <b>& owls');
  await page
    .getByLabel('Question', { exact: true })
    .fill('Owls die at the rate {{d}}. <img src=x> Find $(N, P)$ at rest in {{equations}}');
  await expect(page.locator('.own-preview')).toContainText('<img src=x>');
  await button(page, 'Add to the assignment').click();
  await expect(page.locator('.teach-chosen')).toContainText('Voles <b>& owls');

  expect(String(await saved(page, 'Save as YAML'))).toContain('kind: point');
  const zip = unzipSync(await saved(page, 'Save a SCORM zip'));
  expect(
    Object.entries(zip).some(
      ([name, bytes]) => name.endsWith('.html') && strFromU8(bytes).includes('Owls die'),
    ),
  ).toBe(true);
  const id = await page.locator('[data-item]').getAttribute('data-item');
  const link = await studentLink(page);
  const [gradebook, paper] = await Promise.all(
    ['Open the gradebook', 'Print on paper'].map((name) =>
      page.getByRole('link', { name }).evaluate(({ href }) => href),
    ),
  );

  const rates = [];
  const files = [];
  for (const student of ['at101', 'dm4']) {
    await startHomework(page, link, student, student);
    rates.push(Number(/at the rate (\d+)/.exec(await itemOf(page, id).innerText())[1]));
    // The second student copies the first one's answer.
    await answerItem(page, id, `(${2 * rates[0]}, 1 - ${rates[0]}/20)`);
    files.push(await handIn(page));
  }
  expect(rates[1]).not.toBe(rates[0]);

  const grades = async () =>
    String(await saved(page, 'Save grades for Canvas'))
      .split('\r\n')
      .slice(2, 4);
  await page.goto(gradebook);
  await markHandIns(page, files, /^2 students marked/);
  await chooseFiles(page, 'Add a class list', upload('canvas.csv', CANVAS));
  expect(await grades()).toEqual(['"Test, Ada",501,at101,BIO3,1', '"Mock, Dan",502,dm4,BIO3,0']);

  await startHomework(page, link, 'dm4', 'dm4');
  await answerItem(page, id, `(${2 * rates[1]}, 1 - ${rates[1]}/20)`);
  const second = await handIn(page);
  await page.goto(gradebook);
  await markHandIns(page, [second], /^2 students marked, with a mean of 1 point/);
  expect(await grades()).toEqual(['"Test, Ada",501,at101,BIO3,1', '"Mock, Dan",502,dm4,BIO3,1']);

  await page.goto(paper);
  await expect(page.locator('.sheet').first()).toContainText('Owls die at the rate');
  await page.getByLabel('Answer keys').check();
  await expect(page.locator('.sheet .key-answer').first()).toBeVisible();
});
