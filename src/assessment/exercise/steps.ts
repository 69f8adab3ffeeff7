import type { OrderExercise } from './exercise.ts';

/** The first place in an order whose step needs one that has not come yet; −1 if there is none. */
export function firstMisplaced({ steps }: OrderExercise, order: number[]): number {
  return order.findIndex((step, place) => {
    const needed = steps[step].after ?? [Math.max(-1, ...order.filter((other) => other < step)) + 1];
    return needed.some((number) => order.indexOf(number - 1) > place);
  });
}
