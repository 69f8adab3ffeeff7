import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { writeAssignment } from '../../../src/assessment/homework/link.ts';

export const button = (root, name) => root.getByRole('button', { name, exact: true });
export const itemOf = (page, id) => page.locator(`[data-item="${id}"]`);
export const answerField = (page, id) => itemOf(page, id).getByRole('textbox', { name: 'Answer' });
export const homeworkLink = (assignment) => `./homework/#${writeAssignment(assignment)}`;

/** Gives a name and an ID on an open homework page, in place of whoever was there before. */
export async function signIn(page, name, id) {
  await expect(button(page, 'Start').or(button(page, 'Not you?'))).toBeVisible();
  if (await button(page, 'Not you?').isVisible()) await button(page, 'Not you?').click();
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('Student ID').fill(id);
  await button(page, 'Start').click();
  await expect(page.locator('.homework')).toBeVisible();
}

export async function startHomework(page, link, name, id) {
  await page.goto(link);
  await signIn(page, name, id);
}

/** Gives and checks a typed answer, or the index of a choice or a faulty step. */
export async function answerItem(page, id, answer) {
  const item = itemOf(page, id);
  if (typeof answer === 'string') await answerField(page, id).fill(answer);
  else await item.locator(`[type="radio"][value="${answer}"]`).check();
  await item.locator('button.check').click();
}

/** Returns the saved file, in the form that `setInputFiles` takes. */
export async function handIn(page, label = 'Save hand-in file') {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  const buffer = readFileSync(await download.path());
  return { name: download.suggestedFilename(), mimeType: 'application/json', buffer };
}

export async function loadHandIn(page, file) {
  await page.locator('.homework-load [type="file"]').setInputFiles(file);
}

export const stageOf = (root, number) => root.getByRole('group', { name: `Stage ${number}` });

export async function fillStages(root, answer) {
  for (const [index, entries] of answer.entries()) {
    const group = stageOf(root, index + 1);
    for (const [place, entry] of entries.entries()) {
      if (typeof entry === 'number') await group.locator(`[value="${entry}"]`).click();
      else await group.getByRole('textbox').nth(place).fill(entry);
    }
  }
}
