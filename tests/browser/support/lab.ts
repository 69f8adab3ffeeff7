import { expect, settled } from './site.ts';

export async function openLab(page, address = 'lab/') {
  await page.goto(address);
  await expect(page.locator('.lab[data-hydrated]')).toBeAttached();
  await idle(page);
}

/** One piece of work can start another a frame later, so the lab must be at rest twice running. */
export async function idle(page) {
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0, { timeout: 60_000 });
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await settled(page);
}

export const equations = (page) => page.getByRole('textbox', { name: 'Equations' });

export async function typeModel(page, text) {
  await equations(page).fill(text);
  await idle(page);
}

export async function enter(page, name, text) {
  const field = page.getByRole('textbox', { name, exact: true });
  await field.fill(text);
  await field.press('Enter');
  await idle(page);
}

export async function press(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  await idle(page);
}
