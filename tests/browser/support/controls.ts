import { settled } from './site.ts';

/** Types a number beside one of a figure's sliders. */
export async function enter(figure, name, value) {
  const field = figure.getByLabel(`${name}, as a number`, { exact: true });
  await field.fill(String(value));
  await field.press('Enter');
  await settled(figure);
}

/** The slider of a parameter, whatever its name in words. */
export const sliderOf = (scope, symbol) => scope.getByRole('slider', { name: new RegExp(`(^| )${symbol}$`) });
