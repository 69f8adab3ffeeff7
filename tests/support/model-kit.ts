import * as fc from 'fast-check';
import { between } from './properties.ts';

// Each part is written for a prey of size X, a predator of size Y and a time unit T, so units can be changed.
const GROWTH = [
  'r*(1 - x/(K*X))',
  'r*(1 - (x/(K*X))^1.5)',
  'r*(x/(0.15*K*X) - 1)*(1 - x/(K*X))/3',
  'r*(K*X - x)/(K*X + 0.5*x)',
  'r*(exp(1 - x/(K*X)) - 1)',
];
const RESPONSES = [
  'x/X',
  'x/(X + x)',
  'x^2/(X^2 + x^2)',
  'x*X/(X^2 + 0.3*x^2)',
  '(1 - exp(-x/X))',
  'tanh(x/X)',
  'min(x/X, 1)',
  'x/(X + x + 0.3*y*X/Y)',
];
const HARVESTS = ['0', 'E*x', 'E*x*X/(X + x)', 'E*x/(1 + exp(-40*(x/X - 0.6*K)))', '3*E*x*heav(x - 0.6*K*X)'];
/** A factor of the prey's growth, and any further line. */
const SEASONS = {
  none: ['1', ''],
  smooth: ['(1 + 0.5*sin(2*pi*t/(6*T)))', ''],
  abrupt: ['(0.4 + heav(3*T - mod(t, 6*T)))', ''],
  'yearly cull': ['1', 'global 1 sin(2*pi*t/(6*T)) {x = 0.7*x}'],
  'threshold cull': ['1', 'global 1 x - 0.4*K*X {x = 0.5*x; y = y + 0.05*Y}'],
};

const powerOfTen = (low, high) => between(low, high).map((power) => Number((10 ** power).toPrecision(3)));

/** Sizes from 1e-3 to 1e9 for the two populations, and a unit of time. */
export const units = fc.noBias(
  fc.record({ X: powerOfTen(-3, 9), Y: powerOfTen(-3, 9), T: powerOfTen(-2, 3) }),
);

/** A predator–prey model in one of these `seasons`; with the season `generations`, a map. */
export const kitModel = (...seasons) =>
  fc.noBias(
    fc.record({
      growth: fc.constantFrom(...GROWTH),
      response: fc.constantFrom(...RESPONSES),
      harvest: fc.constantFrom(...HARVESTS),
      season: fc.constantFrom(...seasons),
      r: between(0.5, 1.5),
      K: between(1.5, 6),
      d: between(0.2, 0.8),
      E: between(0.05, 0.3),
    }),
  );

/** With `hasWindow` false, the solver chooses one. */
export function textOf({ growth, response, harvest, season, r, K, d, E }, { X, Y, T }, hasWindow = true) {
  const [factor, pulses] = SEASONS[season] ?? SEASONS.none;
  const equations =
    season === 'generations'
      ? [`x(t+1) = x*exp(2*${growth} - E - 0.5*y/Y)`, `y(t+1) = y*exp(${response} - d - 0.3*y/Y)`]
      : [`x' = (${factor}*x*${growth} - X*${response}*y/Y - ${harvest})/T`, `y' = y*(${response} - d)/T`];
  // The reader takes x and X for one name.
  const named = [...equations, pulses].join('\n').replace(/\b[XYT]\b/g, (unit) => `unit${unit}`);
  return [
    named,
    `par r=${r}, K=${K}, d=${d}, E=${E}, unitX=${X}, unitY=${Y}, unitT=${T}`,
    `init x=${0.3 * K * X}, y=${0.4 * Y}`,
    hasWindow ? `@ xlo=0, xhi=${8 * X}, ylo=0, yhi=${8 * Y}` : '',
  ].join('\n');
}
