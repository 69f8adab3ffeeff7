import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { writeAssignment } from '../../../src/assessment/homework/link.ts';
import { homeworkFrom } from '../../support/hand-ins.ts';

export const { assignmentOf, exerciseWith, handInOf } = homeworkFrom(
  JSON.parse(readFileSync('dist/exercises.json', 'utf8')),
);

export const gradebookLink = (assignment) => `./teach/gradebook/#${writeAssignment(assignment)}`;
export const markingStatus = (page) => page.locator('.marking [role="status"]');

/** Chooses files behind one of the gradebook's buttons. */
export async function chooseFiles(page, label, files) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: label }).click();
  await (await chooser).setFiles(files);
}

export async function markHandIns(page, files, outcome) {
  await chooseFiles(page, 'Choose hand-ins', files);
  await expect(markingStatus(page)).toHaveText(outcome);
}
