import { zipSync } from 'fflate';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { rightAnswer, wrongAnswers } from '../../src/assessment/marking/answers.ts';
import { readAssignment } from '../../src/assessment/homework/link.ts';
import { variantFor } from '../../src/assessment/homework/student.ts';
import { DUE, upload } from '../support/hand-ins.ts';
import {
  assignmentOf,
  chooseFiles,
  exerciseWith,
  gradebookLink,
  handInOf,
  markHandIns,
  markingStatus,
} from './support/gradebook.ts';
import { answerItem, button, handIn, signIn } from './support/homework.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';
import { setAssignment, teachersLink } from './support/teach.ts';

const SET = assignmentOf({ 'sparse-prey-scaling': 1, 'sparse-prey-classify': 2, 'sparse-prey-trap': 4 });
const work = (id, answered, more = {}) => handInOf(SET, { id, answered, ...more });
const names = (page) => page.getByRole('rowheader');
const findingsOf = (page, title) =>
  page.locator('.findings', { has: page.locator('summary', { hasText: title }) });

test('a teacher sets homework, three students answer, and the exported grades are right', async ({
  page,
}) => {
  const points = { 'sparse-prey-scaling': 1, 'sparse-prey-coexistence': 2, 'sparse-prey-classify': 4 };
  const link = await setAssignment(page, { points, title: 'Week 3', feedback: false });
  const mine = await teachersLink(page);
  const students = [
    { name: 'Núñez, "Jo" 李', id: '00123', answered: '+++' },
    { name: '<b>x</b>', id: 'ab7', answered: '+-+' },
    { name: '=1+1', id: '42', answered: '-+.' },
  ];
  const files = [];
  await page.goto(link);
  for (const { name, id, answered } of students) {
    await signIn(page, name, id);
    for (const [index, exercise] of Object.keys(points).entries()) {
      if (answered[index] === '.') continue;
      const variant = variantFor(readAssignment(link), id, exerciseWith(exercise));
      await answerItem(
        page,
        exercise,
        answered[index] === '+' ? rightAnswer(variant) : wrongAnswers(variant)[0],
      );
    }
    files.push(await handIn(page));
  }
  const forged = JSON.parse(files[2].buffer);
  forged.score = { points: 7, possible: 7 };
  forged.assignment.items[1].points = 7;
  files[2].buffer = Buffer.from(JSON.stringify(forged));

  await page.goto('./teach/gradebook/');
  await page.getByLabel('Paste the link').fill(mine);
  await button(page, 'Open').click();
  await markHandIns(page, files, '3 students marked, with a mean of 4.67 points.');
  await button(page, '<b>x</b>').click();
  await expect(page.getByRole('dialog')).toHaveAccessibleName('<b>x</b>: 5 of 7');
  await expect(page.locator('.gradebook b', { hasText: /^x$/ })).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(button(page, '<b>x</b>')).toBeFocused();

  const list = 'ID;Name\r\n00123;\r\nAB7;\r\n42;\r\n9;Absent\r\n';
  await chooseFiles(page, 'Add a class list', upload('class.csv', list));
  await expect(findingsOf(page, 'Missing')).toContainText('Absent (9)');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export grades (CSV)').click(),
  ]);
  expect(download.suggestedFilename()).toBe('Week-3_grades.csv');
  const text = readFileSync(await download.path(), 'utf8');
  expect(text[0]).toBe('\uFEFF');
  const { data } = Papa.parse(text, { skipEmptyLines: true });
  expect(data.map((row) => row.toSpliced(-2, 1))).toEqual([
    ['ID', 'Name', 'Points', 'Out of', 'Percent', 'Q1 (1)', 'Q2 (2)', 'Q3 (4)', 'Remarks'],
    ['AB7', '<b>x</b>', '5', '7', '71.4', '1', '0', '4', ''],
    ['42', "'=1+1", '2', '7', '28.6', '0', '2', '0', ''],
    ['9', 'Absent', '', '', '', '', '', '', 'Missing'],
    ['="00123"', 'Núñez, "Jo" 李', '7', '7', '100', '1', '2', '4', ''],
  ]);
});

test('a zip and a later batch are marked on a phone, with every fault named and drawn work shown', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(gradebookLink(SET));
  const zip = zipSync({
    'Al/work.json': work('1', '+--', { name: 'Al', handedInAt: DUE - 1 }),
    'Bo/work.zip': zipSync({ 'work.json': work('2', '++-', { name: 'Bo', handedInAt: DUE + 60_000 }) }),
    'Cy/cut.json': work('3', '+++').subarray(0, 200),
    'Di/other.json': handInOf({ ...SET, key: 'other', title: '<b>x</b>' }, { id: '4', answered: '...' }),
    '__MACOSX/Al/._work.json': Buffer.from('x'),
  });
  await markHandIns(page, upload('all.zip', zip), /2 students marked, with a mean of 2 points. 2 files not/);
  await markHandIns(
    page,
    upload('again.json', work('1', '+-+', { name: 'Al' })),
    /2 students.*mean of 4 points/,
  );
  await expect(findingsOf(page, 'Files not marked').locator('li')).toHaveText([
    /all.zip\/Cy\/cut.json.*cut off/,
    /all.zip\/Di\/other.json.*another assignment, “<b>x<\/b>”/,
  ]);
  await expect(findingsOf(page, 'Repeats')).toContainText('again.json counts instead');
  await expect(findingsOf(page, 'Late work')).toContainText('Bo (2)');
  await expect(page.locator('.question-chart li')).toHaveText([
    /Q2.*50% right/,
    /Q3.*50% right/,
    /Q1.*100% right/,
  ]);
  await chooseFiles(page, 'Choose hand-ins', upload('class.xlsx', zip));
  await expect(page.getByRole('alert')).toContainText('class.xlsx: This is a zip');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  await button(page, 'Al').click();
  const dialog = page.getByRole('dialog');
  const [typed, drawn] = JSON.parse(work('1', '+.+')).answers;
  await expect(dialog.getByRole('textbox', { name: 'Answer' }).first()).toHaveValue(typed.work.checked);
  const region = dialog.locator('.exercise').last();
  await expect(region).toContainText('4 of 4, right');
  await expect(region.locator('.plot')).toBeVisible();
  await expect(region).toContainText(drawn.work.checked.map((corner) => `(${corner.join(', ')})`).join(', '));
  await expectAccessible(page);
  await button(dialog, 'Next').click();
  await expect(dialog).toHaveAccessibleName('Bo: 3 of 7');
  await expect(region).toContainText(/Right answer: .*one example/);
});

test('a dropped folder is marked, and a long table is printed whole, paged, sorted and searched', async ({
  page,
}, info) => {
  const folder = info.outputPath('class');
  mkdirSync(`${folder}/inner`, { recursive: true });
  for (let id = 1; id <= 120; id++)
    writeFileSync(`${folder}/inner/${id}.json`, work(`${id}`, id === 77 ? '++.' : '+..'));
  await page.goto(gradebookLink(SET));
  await expect(page.locator('.intake')).toBeVisible();
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, x: 50, y: 300, data });
  await expect(markingStatus(page)).toContainText('120 students marked');

  await expect(names(page)).toHaveCount(50);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(names(page)).toHaveCount(120);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await button(page, 'Next').click();
  await expect(names(page).first()).toHaveText('Student 51');
  await button(page, 'Points').click();
  await button(page, 'Points').click();
  await expect(names(page).first()).toHaveText('Student 77');
  await page.getByLabel('Find a name or ID').fill('DENT 12');
  await expect(names(page)).toHaveText(['Student 12', 'Student 120']);

  await page.locator('a[href$="#main"]').press('Enter');
  await expect(page).toHaveURL(/#set=/);
  await expect(names(page)).toHaveCount(2);
});

test('a cut-off link says so', async ({ page }) => {
  await page.goto(gradebookLink(SET).slice(0, -20));
  await expect(page.getByLabel('Paste the link')).toHaveAccessibleDescription(/cut off/);
  await expectAccessible(page);
});
