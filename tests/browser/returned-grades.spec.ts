import { readFileSync } from 'node:fs';
import { upload } from '../support/hand-ins.ts';
import { assignmentOf, chooseFiles, gradebookLink, handInOf, markHandIns } from './support/gradebook.ts';
import { button } from './support/homework.ts';
import { expect, test } from './support/site.ts';

const SET = assignmentOf({ 'sparse-prey-scaling': 1, 'sparse-prey-coexistence': 2 });
const CANVAS = 'Student,ID,SIS Login ID,Section\n"Test, Ada",501,at101,BIO3\n"Mock, Dan",502,dm4,BIO3\n';

async function saved(page, label) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('a joined hand-in and a changed mark survive a reload and a saved file, and go back to Canvas', async ({
  page,
}) => {
  await page.goto(gradebookLink(SET));
  const files = [
    ['at101', '+-'],
    ['dan', '++'],
  ].map(([id, answered]) => upload(`${id}.json`, handInOf(SET, { id, name: id, answered })));
  await markHandIns(page, files, '2 students marked, with a mean of 2 points.');
  await chooseFiles(page, 'Add a class list', upload('canvas.csv', CANVAS));
  await button(page, 'dan').click();
  await page.getByLabel('This is the work of').selectOption({ label: 'Mock, Dan (dm4)' });
  await page.getByLabel('Points for Q2').fill('0,5');
  await page.getByLabel('Your comment').click();
  await expect(page.getByRole('dialog')).toHaveAccessibleName('Mock, Dan: 1.5 of 3');
  await button(page, 'Close').click();
  const marking = await saved(page, 'Save the marking');
  const expectGrades = async () =>
    expect((await saved(page, 'Save grades for Canvas')).split('\r\n').slice(1)).toEqual([
      'Points Possible,,,,3',
      '"Test, Ada",501,at101,BIO3,1',
      '"Mock, Dan",502,dm4,BIO3,1.5',
      '',
    ]);

  await page.reload();
  await expectGrades();
  page.once('dialog', (question) => question.accept());
  await button(page, 'Erase the marking').click();
  await expect(page.getByRole('rowheader')).toHaveCount(0);
  await page.reload();
  await expect(button(page, 'Add a class list')).toBeVisible();
  await chooseFiles(page, 'Open saved marking', upload('marking.json', marking));
  await expectGrades();
});
