import { readModel } from '../../solver/model/read.ts';
import type { Model } from '../../solver/model/types.ts';
import type { Draw, Exercise, Seed, Variant } from './exercise.ts';
import { valueOf } from './formulas.ts';
import { randomFrom, shuffled } from '../../shared/random.ts';
import { withStageValues } from './stage-values.ts';
import { firstMisplaced } from './steps.ts';

const MAX_TRIES = 5000;

const models = new Map<string, Model>();

/** The model of an exercise's text, read once. */
export function modelOf(text: string): Model {
  if (!models.has(text)) models.set(text, readModel(text));
  return models.get(text)!;
}

/** The names whose values differ from student to student. */
export const drawnNames = ({ table, draw }: Exercise): string[] => Object.keys({ ...table?.[0], ...draw });

/** NaN when the range is empty. */
function drawValue(draw: Draw, values: Record<string, number>, random: () => number): number {
  if (typeof draw !== 'object') return valueOf(draw, values);
  if (Array.isArray(draw)) return valueOf(draw[Math.floor(random() * draw.length)], values);
  const [from, to, step] = [draw.from, draw.to, draw.step ?? 1].map((each) => valueOf(each, values));
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(step > 0 && count > 0)) return NaN;
  const offset = Math.floor(random() * count) * step;
  return valueOf('from + offset', { from, offset });
}

function drawValues(
  exercise: Exercise,
  parameters: Record<string, number>,
  seed: Seed,
): Record<string, number> {
  const { id, table, draw = {}, require = [] } = exercise;
  const random = randomFrom(`${id}:${seed}`);
  const kept = Object.entries(parameters).filter(([name]) => !Object.hasOwn(draw, name));
  let obstacle = '';
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const values = Object.fromEntries(kept);
    if (table) Object.assign(values, table[Math.floor(random() * table.length)]);
    for (const name in draw) values[name] = drawValue(draw[name], values, random);
    if (exercise.kind === 'stages') Object.assign(values, withStageValues(exercise.stages, values));
    const unreal = Object.keys(values).find((name) => !Number.isFinite(values[name]));
    const unmet = unreal ?? require.find((condition) => !valueOf(condition, values));
    if (unmet === undefined) return values;
    obstacle = unreal ? `${unreal} had no finite value` : `“${unmet}” did not hold`;
  }
  throw new Error(`The draw of “${id}” did not end in ${MAX_TRIES} tries. In the last, ${obstacle}.`);
}

export function drawOrder(exercise: Exercise, seed: Seed, values: Record<string, number>): number[] {
  const random = randomFrom(`${exercise.id}:${seed}:order`);
  if (exercise.kind === 'choice') return shuffled(exercise.choices.length, random);
  if (exercise.kind !== 'fault' && exercise.kind !== 'order') return [];
  const shown = exercise.steps.flatMap(({ when }, index) => (!when || valueOf(when, values) ? [index] : []));
  if (exercise.kind === 'fault') return shown;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const order = shuffled(shown.length, random).map((place) => shown[place]);
    if (firstMisplaced(exercise, order) >= 0) return order;
  }
  throw new Error(`The steps of “${exercise.id}” are right in any order.`);
}

/** The same exercise and seed give the same variant, on any device. The seeds 7 and "7" are one. */
export function drawVariant<Of extends Exercise>(exercise: Of, seed: Seed): Variant<Of> {
  const parameters = exercise.model ? modelOf(exercise.model).parameters : {};
  const values = drawValues(exercise, parameters, seed);
  const set = Object.fromEntries(Object.keys(parameters).map((name) => [name, values[name]]));
  return { exercise, seed, values, set, order: drawOrder(exercise, seed, values) };
}
