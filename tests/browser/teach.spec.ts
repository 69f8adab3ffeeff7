import { unzipSync } from 'fflate';
import { existsSync, readFileSync } from 'node:fs';
import { readAssignment, writeAssignment } from '../../src/assessment/homework/link.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';
import {
  listingOf,
  openTeach,
  pickExercise,
  pointsField,
  setAssignment,
  studentLink,
  teachersLink,
} from './support/teach.ts';

const [SCALING, POINT, TRAP] = ['sparse-prey-scaling', 'sparse-prey-coexistence', 'sparse-prey-trap'];
const bank = () => JSON.parse(readFileSync('dist/exercises.json', 'utf8'));
const revisionOf = (id) => bank().find((exercise) => exercise.id === id).revision;
const shared = async (page) => readAssignment(await studentLink(page));
const button = (within, name) => within.getByRole('button', { name });
const row = (page, id) => page.locator(`[data-item="${id}"]`);
const useReady = (page, slug) => button(page.locator(`[data-lesson="${slug}"]`), 'Use the ready').click();

test.use({ timezoneId: 'Asia/Shanghai' });

test('the link and the address hold every setting, and the teacher’s link reopens them', async ({ page }) => {
  const title = '<b>Núñez</b> 李 & co';
  const link = await setAssignment(page, {
    points: { [TRAP]: '2,5', [SCALING]: 3 },
    title,
    attempts: 2,
    due: '2031-03-01 17:00',
    feedback: false,
    solutions: true,
  });
  expect(readAssignment(link)).toEqual({
    key: expect.any(String),
    title,
    items: [
      { id: TRAP, revision: revisionOf(TRAP), points: 2.5 },
      { id: SCALING, revision: revisionOf(SCALING), points: 3 },
    ],
    attempts: 2,
    due: Date.UTC(2031, 2, 1, 9),
    feedback: false,
    solutions: true,
  });
  await page.reload();
  await expect(page.getByLabel('Student link')).toHaveValue(link);
  await expect(page.getByLabel('Due time')).toHaveValue('17:00');

  const mine = await teachersLink(page);
  await openTeach(page);
  await page.getByLabel('Paste its link').fill(` <${mine}>.`);
  await page.keyboard.press('Enter');
  await expect(page.getByText('handed in still counts')).toBeInViewport();
  await page.getByLabel('Attempts per exercise').fill('5');
  const edited = { ...readAssignment(link), attempts: 5 };
  expect(await shared(page)).toEqual(edited);

  await button(page, 'Start a new assignment from this one').click();
  const copy = await shared(page);
  expect(copy.key).not.toBe(edited.key);
  expect({ ...copy, key: edited.key }).toEqual(edited);
  await page.goBack();
  await expect.poll(() => shared(page)).toEqual(edited);

  await page.getByRole('link', { name: 'Skip to the text' }).press('Enter');
  await expect(page).toHaveURL(/#set=/);
  expect(readAssignment(page.url())).toEqual(edited);
});

test('each teaching note is linked, and gives a ready assignment with a fresh key each time', async ({
  page,
}) => {
  await openTeach(page);
  const slugs = [...new Set(bank().map(({ lesson }) => lesson))].filter((slug) =>
    existsSync(`content/teaching/${slug}.mdx`),
  );
  await expect(button(page, 'Use the ready')).toHaveCount(slugs.length);
  const keys = new Set();
  for (const slug of [...slugs, slugs.at(-1)]) {
    await useReady(page, slug);
    const { key, items } = await shared(page);
    keys.add(key);
    const listed = readFileSync(`content/teaching/${slug}.mdx`, 'utf8').split('---')[1];
    expect(items.map(({ id }) => id)).toEqual(listed.match(/(?<=- )\S+/g));
    const note = await page
      .locator(`[data-lesson="${slug}"]`)
      .getByRole('link')
      .evaluate(({ href }) => href);
    expect(await (await page.request.get(note)).text()).toMatch(/teaching/i);
  }
  expect(keys.size).toBe(slugs.length + 1);
  await expect(page.getByText('Back button')).toBeInViewport();
});

test('exercises move and go by keyboard, which keeps its place', async ({ page }) => {
  await setAssignment(page, { points: { [SCALING]: 1, [POINT]: 2, [TRAP]: 3 } });
  const order = async () => (await shared(page)).items.map(({ id, points }) => [id, points]);
  await button(row(page, SCALING), 'down').focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press('Enter');
  expect(await order()).toEqual([
    [POINT, 2],
    [TRAP, 3],
    [SCALING, 1],
  ]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await order()).toEqual([
    [POINT, 2],
    [TRAP, 3],
  ]);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(page.getByText('No exercises yet')).toBeVisible();
  expect(new URL(page.url()).hash).toBe('');
});

test('a bad value gets a message at its field, and no link until it is corrected', async ({ page }) => {
  const link = await setAssignment(page, { points: { [SCALING]: 2 }, due: '2031-03-01 17:00' });
  for (const [field, bad, message] of [
    [pointsField(page, SCALING), '-1', /0 to 100 points/],
    [page.getByLabel('Title'), ' ', /a title/],
    [page.getByLabel('Attempts per exercise'), '0', /1 to 99/],
    [page.getByLabel('Due date'), '0031-03-01', /whole date/],
    [page.getByLabel('Due time'), '', /time of day/],
  ]) {
    const good = await field.inputValue();
    await field.fill(bad);
    await expect(field).toHaveAttribute('aria-invalid', 'true');
    await expect(field).toHaveAccessibleDescription(message);
    await expect(page.getByLabel('Student link')).toHaveCount(0);
    expect(readAssignment(page.url())).toEqual(readAssignment(link));
    await field.fill(good);
    await expect(page.getByLabel('Student link')).toHaveValue(link);
  }
  const date = page.getByLabel('Due date');
  await date.fill('2001-03-01');
  await expect(date).toHaveAccessibleDescription(/in the past/);
  await date.fill('');
  await date.pressSequentially('03');
  await page.getByLabel('Title').focus();
  await expect(date).toHaveAccessibleDescription(/whole date/);
});

test('a date can be typed key by key', async ({ page }) => {
  await setAssignment(page, { points: { [SCALING]: 1 } });
  await page.getByLabel('Due date').pressSequentially('03032031');
  expect((await shared(page)).due).toBe(Date.UTC(2031, 2, 3, 15, 59));
});

test('a twenty-first exercise is refused at its box', async ({ page, baseURL }) => {
  const [extra, ...rest] = bank();
  const items = rest.slice(0, 20).map(({ id, revision }) => ({ id, revision, points: 1 }));
  await openTeach(page, `${baseURL}#${writeAssignment({ key: 'k', title: 'Full', items })}`);
  const listing = await listingOf(page, extra.id);
  await listing.getByRole('checkbox').click();
  await expect(listing.getByRole('alert')).toContainText('at most 20');
  await expect(listing.getByRole('checkbox')).not.toBeChecked();
  await button(row(page, items[0].id), 'Remove').click();
  await pickExercise(page, extra.id);
  expect((await shared(page)).items.at(-1).id).toBe(extra.id);
});

test('changed and vanished exercises are flagged, and can be put right', async ({ page, baseURL }) => {
  // As a host does that answers for a missing file with its home page.
  await page.route('**/revisions/*', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  const revision = revisionOf(SCALING);
  const items = [
    { id: SCALING, revision: revision + 1, points: 4 },
    { id: 'long-gone', revision: 1, points: 1 },
  ];
  await openTeach(page, `${baseURL}#${writeAssignment({ key: 'old', title: 'Old', items })}`);
  await expect(row(page, SCALING)).toContainText('later version');
  await expect(row(page, 'long-gone')).toContainText('no longer lists');
  await button(page, 'SCORM').click();
  await expect(page.locator('.teach-ways .bad')).toContainText('does not have');
  await button(page, 'Update').click();
  await button(page, 'Remove long-gone').click();
  expect(await shared(page)).toMatchObject({ key: 'old', items: [{ id: SCALING, revision, points: 4 }] });
  await expect(page.getByText('flagged')).toHaveCount(0);
});

test('a cut-off link says so, pasted or opened, and costs no work', async ({ page }) => {
  const link = await setAssignment(page, { points: { [SCALING]: 1 } });
  const field = page.getByLabel('Paste its link');
  await field.fill(link.slice(0, -20));
  await button(page, 'Reopen').click();
  await expect(field).toHaveAccessibleDescription(/cut off/);
  expect(await studentLink(page)).toBe(link);
  await page.goto('./');
  await openTeach(page, link.slice(0, -20));
  await expect(field).toHaveAccessibleDescription(/cut off/);
  await expect(field).toBeFocused();
});

test('Copy copies the link, or selects it where the clipboard is refused', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const link = await setAssignment(page, { points: { [SCALING]: 1 } });
  await button(page, /^Copy$/).click();
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await page.getByLabel('Title').fill('Week 2');
  await expect(page.getByText('Copy it again')).toBeVisible();

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
  });
  await button(page, /^Copy$/).click();
  await expect(page.getByText('copy it by hand')).toBeVisible();
  expect(await page.evaluate(() => getSelection().toString())).toBe(await studentLink(page));
});

for (const way of ['Try it as a student', 'Open the gradebook', 'Print on paper']) {
  test(`"${way}" opens the assignment, and Back returns to it`, async ({ page }) => {
    const link = await setAssignment(page, { points: { [SCALING]: 1 }, title: 'Week 7' });
    await page.getByRole('link', { name: way }).click();
    await expect(page.locator('.teach')).toHaveCount(0);
    await expect(page.getByText('Week 7').first()).toBeVisible();
    await page.goBack();
    await expect(page.getByLabel('Student link')).toHaveValue(link);
  });
}

test('the SCORM zip is named after the assignment', async ({ page }) => {
  await setAssignment(page, { points: { [SCALING]: 1 }, title: 'Week 7: prey/predator' });
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'SCORM').click()]);
  expect(file.suggestedFilename()).toBe('Week-7-prey-predator_scorm.zip');
  expect(Object.keys(unzipSync(readFileSync(await file.path())))).toContain('imsmanifest.xml');
});

test('a preview can be tried on a phone, saves nothing, and the page is accessible', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openTeach(page);
  await expect(page.getByText('homework, not exams')).toBeInViewport();
  await useReady(page, 'sparse-prey');
  const listing = await listingOf(page, TRAP);
  await button(listing, 'Preview').click();
  await button(listing, 'Check').click();
  await expect(listing.locator('.feedback')).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([
    expect.stringContaining(':assignment:'),
  ]);
  await page.getByText('Your assignments (1)').click();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
