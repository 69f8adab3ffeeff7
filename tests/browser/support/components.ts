import { readLabLink } from '../../../src/features/lab/state/link.ts';
import { expect } from './site.ts';

export const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

/** Waits until a figure's state, which its link to the lab holds, has this value of K. Undefined is the model's own. */
export async function expectK(figure, value) {
  const link = figure.locator('a', { hasText: 'Open in the lab' });
  await expect(link).toHaveAttribute('href', /#lab=/);
  await expect.poll(async () => readLabLink(await link.getAttribute('href')).set?.K).toBe(value);
}

/** Moves a finger through points on the screen. It rests before it lifts, so that the page does not coast. */
export async function stroke(page, first, ...rest) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
  await touch('touchStart', first);
  for (const point of rest) await touch('touchMove', point);
  await page.waitForTimeout(150);
  await touch('touchEnd');
  await session.detach();
}

export const scrollTo = (element, top) =>
  element.evaluate((each, top) => scrollBy(0, each.getBoundingClientRect().top - top), top);
