import { randomFrom } from '../../shared/random.ts';
import type { Point } from '../numerics/geometry.ts';
import type { Outline } from './measure.ts';
import type { Problem } from './problem.ts';
import type { Estimate } from './unknowns.ts';

/** A population counted as 0 starts the search at this share of its usual size. */
const SCARCE = 0.01;
/** Other guesses stray from a natural unit by up to this factor either way. */
const SCATTER = 5;

/** The model's own parameters, with states that join the counts. A variable that was never counted stays at its start. */
export function firstGuess({ system, censuses, names, isFixed }: Problem, outlines: Outline[]): Estimate {
  const { start } = system.model;
  const states = censuses.map((): Point => [0, 0]);
  outlines.forEach(({ size, isPopulation }, axis) => {
    const counted = censuses.map(({ counts }) => counts.find((count) => count.axis === axis)?.value);
    let latest = counted.find((value) => value !== undefined) ?? (start[axis] || size);
    counted.forEach((value, index) => {
      latest = value ?? latest;
      states[index][axis] = isPopulation && latest <= 0 ? SCARCE * size : latest;
    });
    if (isFixed[axis]) states[0][axis] = start[axis];
  });
  return { parameters: names.map((name) => system.parameters[name]), states };
}

/**
 * Guesses that suit the data's units. A parameter is mostly a rate, a population, a product or quotient of these, or a
 * pure number, and nothing says which; so each guess picks at random. The seed is fixed, and a fit always gives the same.
 */
export function otherGuesses(
  first: Estimate,
  { censuses }: Problem,
  outlines: Outline[],
  count: number,
): Estimate[] {
  const random = randomFrom('guesses');
  const pick = (choices: number[]) => choices[Math.floor(random() * choices.length)];
  const duration = censuses.at(-1)!.time - censuses[0].time;
  const rate = Math.sqrt(censuses.length) / duration;
  const sizes = outlines.map(({ size }) => size);
  return Array.from({ length: count }, () => ({
    states: first.states,
    parameters: first.parameters.map((given) => {
      const size = pick(sizes);
      const unit = pick([Math.abs(given) || 1, 1, rate, rate, size, 1 / size, rate / size, rate * size]);
      return (Math.sign(given) || 1) * unit * SCATTER ** (2 * random() - 1);
    }),
  }));
}
