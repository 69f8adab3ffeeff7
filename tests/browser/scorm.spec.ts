import { unzipSync } from 'fflate';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LIMITS } from '../../src/assessment/homework/assignment.ts';
import { writeAssignment } from '../../src/assessment/homework/link.ts';
import { packAssignment } from '../../src/assessment/scorm/package.ts';
import { contentsOf, longestAnswer, rightFor, STUDENT } from '../support/scorm.ts';
import { RIGHT_STAGES, STAGED_EXERCISES } from '../support/stages.ts';
import { answerField, answerItem, button, fillStages, itemOf, stageOf } from './support/homework.ts';
import { host } from './support/host.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test as base } from './support/site.ts';

const bank = () => JSON.parse(readFileSync('dist/exercises.json', 'utf8'));
const typedExercises = (count) =>
  ['number', 'formula', 'point']
    .flatMap((kind) => bank().filter((each) => each.kind === kind))
    .slice(0, count);

const PLATFORM = `<!doctype html><html lang="en"><title>Platform</title><link rel="icon" href="data:,">
<script src="scorm12.js"></script><body style="margin:0"></html>`;

function pack({ assignment, exercises }) {
  const { page, assets } = JSON.parse(readFileSync('dist/homework/scorm/files.json', 'utf8'));
  const files = assets.map((path) => [path, readFileSync(join('dist', path))]);
  return packAssignment(assignment, exercises, page, Object.fromEntries(files));
}

/** `install(zip)` unpacks on a server of its own, beside scorm-again's run-time. Any request past the package fails the test. */
const test = base.extend({
  install: async ({ page }, use, testInfo) => {
    const folder = testInfo.outputPath('platform');
    const write = (path, data) => {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), data);
    };
    write('index.html', PLATFORM);
    write('scorm12.js', readFileSync('node_modules/scorm-again/dist/scorm12.js'));
    const server = await host(folder, { subPath: '/lms/' });
    const requests = [];
    await use((zip) => {
      const files = unzipSync(zip);
      for (const [path, data] of Object.entries(files)) write(`content/7/${path}`, data);
      const [, href] = /adlcp:scormtype="sco" href="([^"]+)"/.exec(
        Buffer.from(files['imsmanifest.xml']).toString(),
      );
      page.context().on('request', (request) => requests.push(request.url()));
      return { files, platform: server.address, player: `${server.address}content/7/${href}` };
    });
    server.close();
    const outside = requests.filter((url) => !url.startsWith(`${server.address}content/7/`));
    expect(outside.filter((url) => url !== server.address && url !== `${server.address}scorm12.js`)).toEqual(
      [],
    );
  },
});

async function startPlatform(page, { platform }, { core, suspend_data = '' } = {}) {
  await page.goto(platform);
  await page.evaluate(
    (cmi) => {
      window.API = new window.Scorm12API({ logLevel: 4 });
      window.API.loadFromJSON({ cmi });
      window.finishes = 0;
      window.API.on('LMSFinish', () => window.finishes++);
    },
    { core: { student_id: STUDENT, student_name: 'Núñez, <b>Jo</b>', ...core }, suspend_data },
  );
}

async function launch(page, course, saved) {
  await startPlatform(page, course, saved);
  await page.evaluate((src) => {
    const frame = Object.assign(document.createElement('iframe'), { src });
    frame.style.cssText = 'width:100%;height:98vh;border:0';
    document.body.append(frame);
  }, course.player);
  const player = page.frameLocator('iframe');
  await expect(player.locator('.homework')).toBeVisible();
  return player;
}

const record = (page) => page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));

/** Closes the player, and returns what a platform would launch it with next. */
async function leave(page) {
  await page.evaluate(() => document.querySelector('iframe').remove());
  expect(await page.evaluate(() => window.finishes)).toBe(1);
  const { core, suspend_data } = await record(page);
  expect(core.exit).toBe('suspend');
  return { core: { score: core.score, lesson_status: core.lesson_status }, suspend_data };
}

test('a package exported from the teacher’s page works elsewhere, scores and resumes', async ({
  page,
  install,
}) => {
  const contents = contentsOf(typedExercises(4), { title: 'Lynx & <hares> </script> $& 李' });
  const [first, second, third] = contents.exercises;
  await page.goto(`./teach/#${writeAssignment(contents.assignment)}`);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /SCORM/ }).click(),
  ]);
  const course = install(readFileSync(await download.path()));

  let player = await launch(page, course);
  const manifest = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, 'application/xml');
    const files = [...xml.querySelectorAll('file')].map((file) => file.getAttribute('href'));
    return { title: xml.querySelector('item > title').textContent, files };
  }, Buffer.from(course.files['imsmanifest.xml']).toString());
  expect(manifest).toEqual({ title: contents.assignment.title, files: Object.keys(course.files).slice(1) });
  await expect(player.locator('h1')).toHaveText(contents.assignment.title);
  await expect(player.getByText('Núñez, <b>Jo</b>')).toBeVisible();
  await expect(player.locator('a[href]')).toHaveCount(0);
  expect((await record(page)).core).toMatchObject({ lesson_status: 'incomplete', score: { raw: '' } });

  await answerItem(player, first.id, rightFor(contents, first));
  await answerItem(player, second.id, '-98765');
  expect((await record(page)).core).toMatchObject({ lesson_status: 'incomplete', score: { raw: '25' } });
  await answerField(player, third.id).fill('1 + ');

  player = await launch(page, course, await leave(page));
  await expect(answerField(player, first.id)).toHaveValue(rightFor(contents, first));
  await expect(answerField(player, third.id)).toHaveValue('1 + ');
  await answerItem(player, second.id, rightFor(contents, second));
  await button(player, 'Hand in').click();
  await expect(player.getByText('exercise 3 has not been checked')).toBeVisible();
  await button(player, 'Hand in anyway').click();
  await expect(
    player.getByText('The platform holds a score of 50%. This homework is marked as completed.'),
  ).toBeVisible();
  const saved = await leave(page);
  expect(saved.core).toMatchObject({ lesson_status: 'completed', score: { raw: '50' } });

  player = await launch(page, course, { ...saved, core: { ...saved.core, lesson_mode: 'review' } });
  await expect(answerField(player, third.id)).not.toBeEditable();
  await button(itemOf(player, third.id), 'Solution').click();
  await expect(itemOf(player, third.id).locator('.solution')).toBeVisible();
  expect(await leave(page)).toEqual(saved);

  player = await launch(page, course, { core: saved.core });
  await expect(player.getByText('has not kept your earlier answers')).toBeVisible();
  await answerItem(player, first.id, rightFor(contents, first));
  expect((await leave(page)).core).toEqual(saved.core);
});

test('a package shows the instructions, names its lesson, and holds solutions even in review', async ({
  page,
  install,
}) => {
  for (const [due, solutions] of [
    [Date.UTC(2099, 0), 0],
    [0, 1],
  ]) {
    const settings = { instructions: '<b>Read</b>', solutions: true, holdSolutions: true, due };
    const course = install(pack(contentsOf(typedExercises(1), settings)));
    const player = await launch(page, course, { core: { lesson_mode: 'review' } });
    await expect(player.locator('.instructions')).toHaveText('<b>Read</b>');
    await expect(player.locator('.homework-lessons')).toContainText(/Primer|Lesson \d/);
    await expect(button(player, 'Solution')).toHaveCount(solutions);
  }
});

test('the largest assignment, with the longest answers, resumes within 4,096 characters', async ({
  page,
  install,
}) => {
  const contents = contentsOf(typedExercises(LIMITS.items), { attempts: 1 });
  expect(contents.exercises).toHaveLength(LIMITS.items);
  const course = install(pack(contents));
  const typed = contents.exercises.map((exercise, index) =>
    longestAnswer(index < 5 ? '-98765' : rightFor(contents, exercise), exercise.id),
  );
  let player = await launch(page, course);
  for (const [index, { id }] of contents.exercises.entries()) await answerItem(player, id, typed[index]);
  const saved = await leave(page);
  expect(saved.suspend_data.length).toBeLessThanOrEqual(4096);
  expect(saved.core).toMatchObject({ lesson_status: 'completed', score: { raw: '75' } });

  player = await launch(page, course, saved);
  await expect(player.getByText('1 of 1 attempt used')).toHaveCount(LIMITS.items);
  await expect(player.getByText('holds a score of 75%')).toBeVisible();
  // 6,000 random digits are a little too many: an answer is either back, or named as left out.
  const notes = await player.getByText('had no room').allTextContents();
  const leftOut = (notes.join().match(/\d+/g) ?? []).map(Number);
  expect(leftOut.length).toBeLessThanOrEqual(2);
  for (const [index, { id }] of contents.exercises.entries())
    await expect(answerField(player, id)).toHaveValue(leftOut.includes(index + 1) ? '' : typed[index]);
  expect(await leave(page)).toEqual(saved);
});

test('an exercise in stages earns part of its points, resumes, and is finished', async ({
  page,
  install,
}) => {
  const [staged] = STAGED_EXERCISES;
  const course = install(pack(contentsOf([staged])));
  let item = itemOf(await launch(page, course), staged.id);
  await fillStages(item, [['(5, 3)'], ['5', '1', '0', '-3'], ['2'], [1]]);
  await button(item, 'Check').click();
  await expect(stageOf(item, 1)).toContainText('Not right');
  const saved = await leave(page);
  expect(saved.core.score.raw).toBe('75');

  item = itemOf(await launch(page, course, saved), staged.id);
  await expect(stageOf(item, 1).getByRole('textbox')).toHaveValue('(5, 3)');
  await expect(stageOf(item, 4)).toContainText('follows from your earlier answers');
  await fillStages(item, RIGHT_STAGES);
  await button(item, 'Check').click();
  expect((await leave(page)).core).toMatchObject({ lesson_status: 'completed', score: { raw: '100' } });
});

test('every kind of exercise works from the package alone, in a window of its own, on a phone', async ({
  page,
  install,
}) => {
  const kinds = new Map(bank().map((exercise) => [exercise.kind + Boolean(exercise.figure), exercise]));
  const contents = contentsOf([...kinds.values()]);
  const course = install(pack(contents));
  await startPlatform(page, course);
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate((address) => void window.open(address), course.player),
  ]);
  await popup.setViewportSize({ width: 360, height: 740 });
  for (const { id } of contents.exercises) {
    await itemOf(popup, id).scrollIntoViewIfNeeded();
    await expect(itemOf(popup, id).locator('[aria-busy="true"], .figure-error')).toHaveCount(0);
  }
  expect(popup.workers()).toHaveLength(1);
  expect((await record(page)).core.lesson_status).toBe('incomplete');
  await expectNoSidewaysScroll(popup);
  await expectAccessible(popup);
});

test('without a platform the player says so', async ({ page, install }) => {
  await page.goto(install(pack(contentsOf(typedExercises(1)))).player);
  await expect(page.getByRole('status')).toContainText('No learning platform was found');
});

test('on the site the player holds no homework', async ({ page }) => {
  await page.goto('./homework/scorm/');
  await expect(page.getByRole('status')).toContainText('holds no homework');
});

test('a file that cannot be fetched stops the export, and is named', async ({ page }) => {
  await page.goto(`./teach/#${writeAssignment(contentsOf(typedExercises(1)).assignment)}`);
  await page.route('**/KaTeX_Script*', (route) => route.fulfill({ contentType: 'text/html', body: 'Home' }));
  await page.getByRole('button', { name: /SCORM/ }).click();
  await expect(page.getByText(/KaTeX_Script.*could not be loaded/)).toBeVisible();
});
