import { expect } from '@playwright/test';

/** Opens the teacher's page, with an assignment if a link is given, and waits until it can be used. */
export async function openTeach(page, link = '') {
  await page.goto(`./teach/${link && new URL(link).hash}`);
  await expect(page.locator('.teach:not([inert])')).toBeAttached();
}

/** An exercise's row in its lesson's list, unfolded. */
export async function listingOf(page, id) {
  const selector = `[data-listing="${id}"]`;
  const row = page.locator(selector);
  if (!(await row.isVisible())) await page.locator(`details:has(${selector}) > summary`).click();
  return row;
}

export async function pickExercise(page, id) {
  await (await listingOf(page, id)).getByRole('checkbox').check();
}

export function pointsField(page, id) {
  return page.locator(`[data-item="${id}"]`).getByRole('textbox');
}

export function studentLink(page) {
  return page.getByLabel('Student link').inputValue();
}

export function teachersLink(page) {
  return page.getByLabel('Teacher’s link').inputValue();
}

/**
 * Sets an assignment as a teacher does, and returns the student link. `points` gives the exercises, in order, as
 * `{ id: points }`. `due` is a local time such as "2031-03-01 17:00". What is left out keeps its default.
 */
export async function setAssignment(page, { points, title, attempts, due, feedback, solutions }) {
  await openTeach(page);
  for (const [id, worth] of Object.entries(points)) {
    await pickExercise(page, id);
    await pointsField(page, id).fill(String(worth));
  }
  const [date, time] = due?.split(' ') ?? [];
  const typed = { Title: title, 'Attempts per exercise': attempts, 'Due date': date, 'Due time': time };
  for (const [label, value] of Object.entries(typed)) {
    if (value !== undefined) await page.getByLabel(label, { exact: true }).fill(String(value));
  }
  for (const [label, value] of Object.entries({ 'Show feedback': feedback, 'Show solutions': solutions })) {
    if (value !== undefined) await page.getByLabel(label).setChecked(value);
  }
  return studentLink(page);
}
