import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../src/solver/analyze.ts';
import { euler } from '../../src/solver/integrate/euler.ts';
import { integrate } from '../../src/solver/integrate/integrate.ts';
import { trace } from '../../src/solver/integrate/trace.ts';
import { determinant } from '../../src/solver/numerics/linear.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { findEquilibria } from '../../src/solver/portrait/equilibria.ts';
import { findMinimum } from '../../src/solver/numerics/roots.ts';
import { readCounts } from '../support/counts.ts';
import { pageText } from '../support/page-text.ts';
import { always } from '../support/properties.ts';
import { courseSystem } from '../support/systems.ts';

const states = pageText('lessons/phase-plane');
const volterra = (set = {}) => courseSystem('lotka-volterra', set);
const enriched = (K) => courseSystem('rosenzweig-macarthur', { K });
const between = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((value) => value / 100);
const rates = fc.record({ a: between(0.5, 2.5), b: between(0.5, 2), c: between(1, 3.5), d: between(0.5, 2) });
const energy = ({ a, b, c, d }, [x, y]) => d * x - c * Math.log(x) + b * y - a * Math.log(y);
const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));

/** The period of the orbit through a point, and its average densities. */
function lapThrough(system, start) {
  const { c, d, q = 0 } = system.parameters;
  const { events, at } = integrate(system, start, {
    duration: 40,
    tolerance: 1e-11,
    events: [{ condition: (x) => x - (c + q) / d, direction: 1 }],
  });
  const period = events[1].time - events[0].time;
  const samples = Array.from({ length: 400 }, (_, index) => at((period * index) / 400));
  const mean = [0, 1].map((axis) => samples.reduce((sum, point) => sum + point[axis], 0) / 400);
  return { period, mean, end: at(period) };
}

test('Lotka–Volterra has a saddle and a centre with the stated eigenvalues', async () => {
  await always([rates], (set) => {
    const { a, b, c, d } = set;
    const [origin, middle] = analyze(volterra(set)).equilibria;
    expect(origin.eigenvalues.flat()).toEqual(near([-c, 0, a, 0]));
    expect(middle.point).toEqual(near([c / d, a / b]));
    expect(middle.eigenvalues[1]).toEqual(near([0, Math.sqrt(a * c)]));
    expect(volterra(set).jacobian(2, 3)).toEqual(near([a - 3 * b, -2 * b, 3 * d, 2 * d - c]));
  });
});

test('its orbits keep H, close, and average to the equilibrium', async () => {
  await always([rates], (set) => {
    const start = [(0.5 * set.c) / set.d, (0.7 * set.a) / set.b];
    const { mean, end } = lapThrough(volterra(set), start);
    expect(end).toEqual(near(start, 6));
    expect(mean).toEqual(near([set.c / set.d, set.a / set.b], 6));
    expect(energy(set, integrate(volterra(set), start, { duration: 1 }).end)).toBeCloseTo(
      energy(set, start),
      6,
    );
  });
});

test('the parameters, periods and averages in the text', () => {
  const { a, b, c, d } = volterra().parameters;
  states('$a = #$, $b = #$, $c = #$ and $d = #$', [a, 1], [b, 0], [c, 0], [d, 0]);
  const rested = lapThrough(volterra(), [5, 1]);
  const fished = lapThrough(courseSystem('fished-volterra'), [2, 1]);
  const share = ({ mean: [x, y] }) => [(100 * y) / (x + y), 0];
  states('period $#$', [rested.period, 2]);
  states('\\sqrt{ac} = #$', [lapThrough(volterra(), [2.999, 1.5]).period, 2]);
  states('the averages are $(#, #)$', ...fished.mean.map((value) => [value, 1]));
  states('they become $(#, #)$', ...rested.mean.map((value) => [value, 1]));
  states('from #% to #%', share(fished), share(rested));
});

test('the first arrow, and the sharks’ peaks before and after the disease', () => {
  const [across, up] = volterra().field(5, 1);
  states("$x' = #$ and $y' = #$", [across, 1], [up, 0]);
  const peak = (start) => {
    const events = [{ condition: (x) => x - 3, direction: -1 }];
    const orbit = integrate(volterra(), start, { duration: 5, events });
    return [orbit.at(orbit.events[0].time)[1], 1];
  };
  states('peak rises from $#$ to $#$', peak([5, 1]), peak([5, 0.1]));
});

test('the shares at Fiume and the peaks of the pelts', () => {
  const shares = new Map(readCounts('fiume').rows);
  const share = (year) => [shares.get(year), 0];
  states('#% of the catch in 1914, and #% in 1918', share(1914), share(1918));
  states('down to #%', share(1923));
  const { rows } = readCounts('hare-lynx');
  const peakYears = (column) =>
    [rows.slice(0, 10), rows.slice(10)].map((decade) => [
      decade.toSorted((first, second) => second[column] - first[column])[0][0],
      0,
    ]);
  states('hares peak in # and #, and the lynx follow in # and #', ...peakYears(1), ...peakYears(2));
});

test('crowding makes the trace negative, and V falls at the stated rate', async () => {
  await always([rates, between(1.2, 4), between(0.2, 6), between(0.2, 4)], (set, room, x, y) => {
    const { a, b, c, d } = set;
    const K = (room * c) / d;
    const system = courseSystem('crowded-volterra', { ...set, K });
    const [prey, predators] = [c / d, (a / b) * (1 - 1 / room)];
    expect(system.field(prey, predators)).toEqual(near([0, 0]));
    expect(system.jacobian(prey, predators)).toEqual(near([(-a * prey) / K, -b * prey, d * predators, 0]));
    const [f, g] = system.field(x, y);
    expect((d - c / x) * f + b * (1 - predators / y) * g).toBeCloseTo(((-a * d) / K) * (x - prey) ** 2, 7);
  });
});

test('cubic terms decide the fate of a linear centre', async () => {
  const cubic = loadSystem("u' = -v + k*u*(u^2+v^2)\nv' = u + k*v*(u^2+v^2)\npar k=0");
  await always([between(-1, 1)], (k) => {
    const { end } = integrate(cubic.with({ k }), [0.2, 0], { duration: 5 });
    expect(Math.hypot(...end)).toBeCloseTo((25 - 10 * k) ** -0.5, 6);
  });
});

test('enrichment moves the equilibrium and unsettles it at K = 3', async () => {
  await always([between(1.2, 6)], (K) => {
    const system = enriched(K);
    const { point, jacobian } = findEquilibria(system, system.model.bounds).points[1];
    expect(point).toEqual(near([1, 2 - 2 / K]));
    expect(jacobian).toEqual(near([(K - 3) / (2 * K), -0.5, (K - 1) / (2 * K), 0]));
    expect(determinant(jacobian)).toBeCloseTo((K - 1) / (4 * K), 7);
    const parabola = (x) => (1 + x) * (1 - x / K);
    expect(system.field(0.7, parabola(0.7))[0]).toBeCloseTo(0, 7);
    expect(findMinimum((x) => -parabola(x), 0, K)).toBeCloseTo((K - 1) / 2, 5);
    // A central difference is the exact slope of a parabola.
    expect(jacobian[0]).toBeCloseTo((parabola(1.5) - parabola(0.5)) / 2, 7);
  });
  const [poor, rich, richer] = [2, 4, 6].map((K) => analyze(enriched(K)).cycles);
  expect([poor, rich, richer]).toMatchObject([[], [{ stable: true }], [{ stable: true }]]);
  states('of period $#$, on which the prey fall to $#$', [rich[0].period, 1], [rich[0].min[0], 2]);
  states('they fall to $#$', [richer[0].min[0], 3]);
});

test('the peaks of the type IV response and of the type III risk', async () => {
  await always([between(0.5, 2.5), between(1, 10)], (s, w) => {
    expect(findMinimum((x) => -x / (s + x + x ** 2 / w), 0, 10)).toBeCloseTo(Math.sqrt(s * w), 5);
    expect(findMinimum((x) => -x / (s ** 2 + x ** 2), 0, 10)).toBeCloseTo(s, 5);
  });
});

test('every step of Euler’s method raises H', async () => {
  await always([rates, between(0.01, 0.25)], (set, step) => {
    const { points } = euler(volterra(set), [(0.8 * set.c) / set.d, set.a / set.b], step, 200);
    const inside = (point) => Math.min(...point) > 0;
    expect(inside(points[1])).toBe(true);
    for (let index = 1; index < points.length && inside(points[index]); index++)
      expect(energy(set, points[index])).toBeGreaterThan(energy(set, points[index - 1]));
  });
});

test('the drift of Euler’s method and of the solver', () => {
  const system = volterra();
  const level = (point) => energy(system.parameters, point);
  const { points } = euler(
    system,
    [3.01, 1.5],
    0.02,
    Math.round(lapThrough(system, [3.01, 1.5]).period / 0.02),
  );
  // Near its minimum H grows as the square of the swing.
  const growth = Math.sqrt((level(points.at(-1)) - level([3, 1.5])) / (level(points[0]) - level([3, 1.5])));
  expect(growth).toBeCloseTo(Math.exp(Math.PI * 0.02 * Math.sqrt(4.5)), 2);
  states('grow by #% in each turn', [100 * (growth - 1), 0]);
  const errors = trace(system, [3, 2.5], { duration: 12 }).points.map((point) =>
    Math.abs(level(point) / level([3, 2.5]) - 1),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-6);
});
