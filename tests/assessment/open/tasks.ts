import { readFileSync } from 'node:fs';
import { drawVariant } from '../../../src/assessment/exercise/draw.ts';
import { judgeOpenTask } from '../../../src/assessment/open/judge.ts';

export const modelFile = (name) => readFileSync(`content/models/${name}.ode`, 'utf8');

export function variantOf(keys) {
  const common = {
    id: 'task',
    lesson: 'any',
    revision: 1,
    title: '',
    level: 'core',
    question: '',
    hints: [],
    solution: '',
  };
  return drawVariant({ ...common, ...keys }, 1);
}

/** A function that marks answers to a task with these keys. */
export const judgeOf = (keys) => (answer, options?) => judgeOpenTask(variantOf(keys), answer, options);

export const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** r′ = r(μ − r²): a stable circle of radius √μ. */
export const ROTOR = `x' = mu*x - y - x*(x^2 + y^2)
y' = x + mu*y - y*(x^2 + y^2)
par mu=1
@ xlo=-3, xhi=3, ylo=-3, yhi=3`;

/** The equilibrium (1, 1 − 1/k) has both species for k > 1, and attracts all such starts. */
export const LOGISTIC_PREY = `x' = x*(1 - x/k - y)
y' = y*(x - 1)
par k=2
@ xlo=0, xhi=3, ylo=0, yhi=2`;

/** The fixed point (1/c, r − 1 − r/c) has trace 2 − r/c and determinant r(1 − 2/c). */
export const SEASONS = `x(t+1) = r*x*(1 - x) - x*y
y(t+1) = c*x*y
par r=2.5, c=2.5
@ xlo=0, xhi=1, ylo=0, yhi=2`;
