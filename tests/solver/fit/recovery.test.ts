import { expect, test } from 'vitest';
import { randomFrom } from '../../../src/shared/random.ts';
import { fit } from '../../../src/solver/fit/fit.ts';
import { sensitivities } from '../../../src/solver/fit/sensitivities.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';

const NOISE = 0.05;

/** Counts with lognormal noise and a tenth of the cells empty, and each fitted value's miss in standard errors. */
function missesOf({ text, rows, step, counted, fix = [] }, seed) {
  const random = randomFrom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const truth = loadSystem(text);
  const { start, variables } = truth.model;
  const times = Array.from({ length: rows }, (_, row) => row * step);
  const orbit = sensitivities(truth, start, times, []);
  const column = (name) =>
    orbit.map(({ point }) =>
      random() < 0.1 ? null : point[variables.indexOf(name)] * Math.exp(NOISE * normal()),
    );
  const ones = Object.keys(truth.parameters)
    .filter((name) => !fix.includes(name))
    .map((name) => [name, 1]);
  const values = Object.fromEntries(counted.map((name) => [name, column(name)]));
  const found = fit(truth.with(Object.fromEntries(ones)), { times, values }, { log: true, fix });
  const valueOf = (parameters, point, name) => parameters[name] ?? point[variables.indexOf(name)];
  return Object.entries(found.standardErrors).map(
    ([name, error]) =>
      Math.abs(valueOf(found.parameters, found.start, name) - valueOf(truth.parameters, start, name)) / error,
  );
}

const LOGISTIC = {
  text: "x' = r*x*(1 - x/K)\npar r=0.3, K=5000\ninit x=40",
  rows: 30,
  step: 1,
  counted: ['x'],
};
const CASES = {
  'logistic growth': LOGISTIC,
  'a limit cycle': {
    text: "x' = r*x*(1 - x/K) - b*x*y/(s + x)\ny' = y*(d*x/(s + x) - c)\npar r=1.2, K=400, b=3, s=80, d=0.9, c=0.5\ninit x=200, y=20",
    rows: 40,
    step: 1,
    counted: ['x', 'y'],
  },
  'an epidemic whose susceptibles are not counted': {
    text: "S' = -b*S*I\nI' = b*S*I - g*I\npar b=0.002, g=0.45\ninit S=760, I=2",
    rows: 20,
    step: 1,
    counted: ['I'],
    fix: ['S'],
  },
  'a map': {
    text: 'x(t+1) = x*exp(r*(1 - x/K) - a*y)\ny(t+1) = c*x*(1 - exp(-a*y))\npar r=1.1, K=60, a=0.05, c=0.8\ninit x=50, y=3',
    rows: 25,
    step: 1,
    counted: ['x', 'y'],
  },
  'a pulsed harvest': {
    text: "x' = r*x*(1 - x/K)\npar r=0.8, K=20, h=0.4\nglobal 1 sin(2*pi*(t - 0.2)/5) {x=x/(1 + h)}\ninit x=2",
    rows: 30,
    step: 0.5,
    counted: ['x'],
  },
};

test.each(Object.entries(CASES))('%s is recovered from noisy counts and a guess of 1', (name, problem) => {
  const misses = missesOf(problem, name);
  expect(misses.length).toBeGreaterThan(2);
  expect(Math.max(...misses)).toBeLessThan(3.5);
});

test('the standard errors cover the truth about as often as they claim', () => {
  const misses = Array.from({ length: 30 }, (_, seed) => missesOf(LOGISTIC, `${seed}`)).flat();
  const within = (errors) => misses.filter((miss) => miss < errors).length / misses.length;
  // With some 24 degrees of freedom, one standard error covers 67% and two cover 94%.
  expect(Math.abs(within(1) - 0.67)).toBeLessThan(0.1);
  expect(Math.abs(within(2) - 0.94)).toBeLessThan(0.05);
});
