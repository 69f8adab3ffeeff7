import { readFileSync } from 'node:fs';
import { rightAnswer, wrongAnswers } from '../../src/assessment/marking/answers.ts';
import { readHandIn, writeHandIn } from '../../src/assessment/homework/hand-in.ts';
import { variantFor } from '../../src/assessment/homework/student.ts';
import {
  answerField,
  answerItem,
  button,
  handIn,
  homeworkLink,
  itemOf,
  loadHandIn,
  signIn,
  startHomework,
} from './support/homework.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';

const BANK = JSON.parse(readFileSync('dist/exercises.json', 'utf8'));
const [NUMBER, POINT] = ['number', 'point'].map((kind) =>
  BANK.find((each) => each.kind === kind && each.draw),
);
const asItem = ({ id, revision }) => ({ id, revision, points: 2 });
const SET = {
  key: 'week3',
  title: 'Week <b>3</b>',
  items: [NUMBER, POINT].map(asItem),
  attempts: 2,
  due: Date.UTC(2100, 0, 15, 17),
  feedback: true,
  solutions: true,
};
const [NAME, ID] = ['<b>x</b> 李', '007ab'];
const STORED = 'predator-prey:homework:week3:007AB';

const right = (exercise) => rightAnswer(variantFor(SET, ID, exercise));
const wrong = (exercise) => wrongAnswers(variantFor(SET, ID, exercise))[0];
const start = (page, terms = {}) => startHomework(page, homeworkLink({ ...SET, ...terms }), NAME, ID);
const main = (page) => page.locator('main');
const fileOf = (text) => ({ name: 'work.json', mimeType: 'application/json', buffer: Buffer.from(text) });

test.use({ timezoneId: 'Asia/Shanghai', viewport: { width: 360, height: 740 } });

test('a student sees the terms, works, reloads and hands in', async ({ page }) => {
  await page.goto(homeworkLink(SET));
  await expect(page.locator('h1')).toHaveText(SET.title);
  await expect(main(page)).toContainText(/16 January 2100.*01:00 GMT\+8/);
  await expect(main(page)).toContainText('2 exercises, 4 points, 2 attempts at each');
  await button(page, 'Start').click();
  await expect(main(page)).toContainText('A name is needed.');
  await expectAccessible(page);
  await signIn(page, NAME, ID);
  await answerItem(page, NUMBER.id, right(NUMBER));
  await answerField(page, POINT.id).fill(right(POINT));
  await page.locator('.skip').press('Enter');
  await expect(page).toHaveURL(/#set=/);
  await page.reload();
  await expect(page.locator('.homework-student')).toContainText(NAME);

  await button(page, 'Save hand-in file').click();
  await expect(main(page)).toContainText('exercise 2 has not been checked');
  await button(page, 'Go to exercise 2').click();
  await expect(itemOf(page, POINT.id).locator('h2')).toBeFocused();
  await button(page, 'Save hand-in file').click();
  const early = await handIn(page, 'Save the file anyway');
  expect(early.name).toBe('Week-b-3-b_007AB_b-x-b-李.json');
  expect(JSON.parse(early.buffer)).toMatchObject({ name: NAME, id: ID, score: { points: 2, possible: 4 } });
  await expect(main(page)).toContainText('Now send the file to your teacher');
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await answerField(page, POINT.id).press('Enter');
  await expect(main(page)).toContainText('changed since you last saved a file');
  expect(JSON.parse((await handIn(page)).buffer).score.points).toBe(4);
});

test('a solution opens only when no answer can score, even if attempts are added', async ({ page }) => {
  await start(page);
  await answerItem(page, NUMBER.id, wrong(NUMBER));
  await expect(itemOf(page, NUMBER.id)).toContainText('1 of 2');
  await expect(button(page, 'Solution')).toHaveCount(0);
  await answerItem(page, POINT.id, right(POINT));
  await expect(button(itemOf(page, POINT.id), 'Solution')).toBeVisible();
  await answerItem(page, NUMBER.id, '-98765');
  await button(itemOf(page, NUMBER.id), 'Solution').click();
  await page.goto(homeworkLink({ ...SET, attempts: 5 }));
  await expect(itemOf(page, NUMBER.id)).toContainText('2 of 5');
  await expect(answerField(page, NUMBER.id)).not.toBeEditable();
});

test('without feedback neither page nor file tells the verdict, and late work is taken', async ({ page }) => {
  await start(page, { feedback: false, due: 1e12 });
  await expect(main(page)).toContainText('The due date has passed');
  await answerItem(page, NUMBER.id, right(NUMBER));
  await expect(itemOf(page, NUMBER.id)).toContainText('This answer is saved.');
  await expect(answerField(page, NUMBER.id)).toBeEditable();
  await expect(button(page, 'Solution')).toHaveCount(0);
  expect(JSON.parse((await handIn(page)).buffer)).not.toHaveProperty('score');
  await expect(main(page)).toContainText('after the due date');
});

test('two tabs share work, and two students or assignments do not', async ({ page, context }) => {
  await start(page);
  const other = await context.newPage();
  await other.goto(homeworkLink(SET));
  await answerItem(other, NUMBER.id, wrong(NUMBER));
  await expect(itemOf(page, NUMBER.id)).toContainText('1 of 2');
  await answerItem(page, POINT.id, right(POINT));
  await expect(main(other)).toContainText('answered 2 of 2');
  await signIn(page, 'Another', '7ab');
  await expect(main(page)).toContainText('answered 0 of 2');
  await signIn(page, NAME, ' 007 AB ');
  await expect(answerField(page, POINT.id)).toHaveValue(right(POINT));
  await start(page, { key: 'week4' });
  await expect(main(page)).toContainText('answered 0 of 2');
});

test('a file goes on elsewhere with no link, and an old one resets nothing', async ({ page }) => {
  await start(page);
  await answerItem(page, NUMBER.id, wrong(NUMBER));
  const file = await handIn(page);
  await page.evaluate(() => localStorage.clear());
  await page.goto('./homework/');
  await loadHandIn(page, file);
  await expect(itemOf(page, NUMBER.id)).toContainText('1 of 2');
  await answerItem(page, NUMBER.id, right(NUMBER));
  await page.reload();

  for (const [choice, answer] of [
    ['Keep this browser’s', right(NUMBER)],
    ['Use the file’s', wrong(NUMBER)],
  ]) {
    await loadHandIn(page, file);
    await expect(main(page)).toContainText('different answers to exercise 1');
    await button(page, choice).click();
    await expect(answerField(page, NUMBER.id)).toHaveValue(answer);
    await expect(itemOf(page, NUMBER.id)).toContainText('2 of 2');
  }

  await loadHandIn(
    page,
    fileOf(writeHandIn({ ...readHandIn(file.buffer), assignment: { ...SET, key: 'other' } })),
  );
  await expect(main(page)).toContainText('for another assignment');
  await loadHandIn(page, fileOf(' '.repeat(600_000)));
  await expect(main(page)).toContainText('work.json: This file is over 500 kB');
});

for (const [error, cause] of [
  ['SecurityError', 'blocks storage'],
  ['QuotaExceededError', 'storage is full'],
]) {
  test(`after a ${error} the student is told, and can still hand in`, async ({ page }) => {
    await page.addInitScript((name) => {
      Storage.prototype.setItem = () => {
        throw new DOMException('', name);
      };
    }, error);
    await start(page);
    await expect(page.locator('.notice')).toContainText(cause);
    await button(page.locator('.notice'), 'Close').click();
    await answerItem(page, NUMBER.id, right(NUMBER));
    expect(JSON.parse((await handIn(page)).buffer).score.points).toBe(2);
  });
}

for (const [text, cause] of [
  ['{"version":1,"na', 'damaged'],
  ['{"version":99}', 'newer version'],
]) {
  test(`stored work is replaced only on request: ${cause}`, async ({ page }) => {
    await page.goto(homeworkLink(SET));
    await page.evaluate((entry) => localStorage.setItem(...entry), [STORED, text]);
    await signIn(page, NAME, ID);
    await expect(page.locator('.notice')).toContainText(cause);
    await answerField(page, NUMBER.id).fill('12');
    expect(await page.evaluate((key) => localStorage.getItem(key), STORED)).toBe(text);
    expect(String((await handIn(page, 'Download it, and keep my new work instead')).buffer)).toBe(text);
    await page.reload();
    await expect(answerField(page, NUMBER.id)).toHaveValue('12');
  });
}

test('exercises that the site lacks are flagged, and work on old numbers is set aside', async ({ page }) => {
  // As a host does that answers for a missing file with its home page.
  await page.route('**/revisions/*', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  const items = [asItem(NUMBER), { ...asItem(POINT), revision: 999 }, asItem({ id: 'no-such', revision: 1 })];
  const answers = [{ id: NUMBER.id, revision: 999, work: { checked: '12', attempts: 2 } }];
  await page.goto('./homework/');
  await loadHandIn(
    page,
    fileOf(writeHandIn({ assignment: { ...SET, items }, name: NAME, id: ID, handedInAt: 0, answers })),
  );
  await expect(itemOf(page, POINT.id)).toContainText('does not have');
  await expect(itemOf(page, 'no-such')).toContainText('does not have');
  await expect(page.locator('.exercise-view')).toHaveCount(1);
  await expect(itemOf(page, NUMBER.id)).toContainText('another version');
  await answerItem(page, NUMBER.id, right(NUMBER));
  expect(JSON.parse((await handIn(page)).buffer).score.points).toBe(2);
});

test('a missing, cut-off or newer link is explained, and a pasted one opens', async ({ page }) => {
  await page.goto('./homework/');
  await expect(main(page)).toContainText('Homework comes as a link');
  await page.goto(homeworkLink(SET).slice(0, -20));
  await expect(main(page)).toContainText('This link is cut off');
  await page.goto('./homework/#set=99.abc');
  await expect(main(page)).toContainText('newer version');
  await page.getByLabel('Link', { exact: true }).fill(`<${homeworkLink(SET).replace(/.{70}/g, '$& > ')}>.`);
  await button(page, 'Open').click();
  await expect(page.locator('h1')).toHaveText(SET.title);
});

test('every kind of exercise can be set, and fits a phone', async ({ page }) => {
  const kinds = [...new Map(BANK.map((each) => [each.kind, each])).values()];
  await start(page, { items: kinds.map(asItem) });
  await expect(page.locator('.exercise-view')).toHaveCount(kinds.length);
  for (const { id, kind } of kinds.filter(({ kind }) => ['order', 'start', 'parameters'].includes(kind))) {
    await itemOf(page, id).locator('button.check').click();
    await expect(itemOf(page, id), kind).toContainText('1 of 2');
  }
  await expectNoSidewaysScroll(page);
});
