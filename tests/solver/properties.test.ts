import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/solver/analyze.ts';
import { mapOf } from '../../src/solver/discrete/map.ts';
import { iterate } from '../../src/solver/integrate/iterate.ts';
import { integratePulsed, tracePulsed } from '../../src/solver/integrate/pulsed.ts';
import { isStepwise } from '../../src/solver/model/autonomous.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { kitModel, textOf, units } from '../support/model-kit.ts';
import { always, between } from '../support/properties.ts';

const ONES = { X: 1, Y: 1, T: 1 };
const starts = fc.tuple(between(0.05, 6), between(0.05, 3));
const isNear = (a, b, { X, Y }, gap) => Math.hypot((a[0] - b[0]) / X, (a[1] - b[1]) / Y) < gap;

/** Whether the report lists where an orbit ends; undefined if the orbit has not settled. It uses none of the searches. */
function listsEnd(system, report, start, sizes) {
  const near = (points, end) => points.some((point) => isNear(point, end, sizes, 1e-3));
  const resting = [...report.equilibria, ...(report.pseudoEquilibria ?? [])].map(({ point }) => point);
  const repeats = (points) =>
    points.slice(-17, -1).some((point) => isNear(point, points.at(-1), sizes, 1e-7));
  if (isStepwise(system)) {
    const { points, stop } = iterate(mapOf(system), start, report.strobe ? 150 : 3000);
    if (stop.reason !== 'finished' || !repeats(points)) return;
    return near([...resting, ...report.periodicOrbits.flatMap((orbit) => orbit.points)], points.at(-1));
  }
  const { end } = integratePulsed(system, start, { duration: 1500 * sizes.T, tolerance: 1e-10 });
  const later = (time) => integratePulsed(system, end, { duration: time, tolerance: 1e-10 });
  const comesBack = ({ period }) => isNear(later(period).end, end, sizes, 1e-3);
  const { end: last, jumps } = later(300 * sizes.T);
  if (jumps.length > 0) return repeats(jumps.map(({ to }) => to)) ? report.cycles.some(comesBack) : undefined;
  if (isNear(last, end, sizes, 1e-7)) return near(resting, end);
  // An orbit that swings as widely in one long stretch as in the next is on a cycle.
  const [early, late] = [end, last].map((from) => {
    const xs = tracePulsed(system, from, { duration: 300 * sizes.T }).points.map(([x]) => x / sizes.X);
    return Math.max(...xs) - Math.min(...xs);
  });
  if (late > 0.1 && Math.abs(early / late - 1) < 1e-3) return report.cycles.some(comesBack);
}

/** A report's lists in the units of the model's sizes. */
function withoutUnits(
  { equilibria, pseudoEquilibria = [], cycles = [], periodicOrbits = [], strobe },
  { X, Y, T },
  isMap,
) {
  const place = ([x, y]) => [x / X, y / Y];
  const rate = isMap || strobe ? 1 : T;
  return [
    equilibria.map(({ point, kind, eigenvalues }) => [
      kind,
      place(point),
      eigenvalues.flat().map((part) => part * rate),
    ]),
    pseudoEquilibria.map(({ point, stable }) => [stable, place(point)]),
    cycles.map(({ stable, period, multiplier, min, max }) => [
      stable,
      period / T,
      multiplier,
      place(min),
      place(max),
    ]),
    periodicOrbits.map(({ stable, period, points }) => [stable, period, points.map(place)]),
  ];
}

const roughly = (value) =>
  Array.isArray(value)
    ? value.map(roughly)
    : typeof value === 'number'
      ? expect.closeTo(value, 4 - Math.log10(1 + Math.abs(value)))
      : value;

describe.each([
  ['steady flows', ['none'], 12],
  ['seasonal flows', ['smooth', 'abrupt', 'yearly cull'], 3],
  ['pulses at a threshold', ['threshold cull'], 3],
  ['maps', ['generations'], 8],
])('%s from the kit', (_, seasons, usual) => {
  const models = kitModel(...seasons);
  const draws = usual * Number(process.env.MORE_DRAWS ?? 1);

  test('populations stay positive', () =>
    always(
      [models, units, starts],
      (model, sizes, [x, y]) => {
        const system = loadSystem(textOf(model, sizes));
        const start = [x * sizes.X, y * sizes.Y];
        const { points, stop } =
          system.model.kind === 'map'
            ? iterate(mapOf(system), start, 20)
            : tracePulsed(system, start, { duration: 100 * sizes.T });
        expect(stop.reason).toBe('finished');
        // A population that dies out may underflow.
        expect(Math.min(...points.flat())).toBeGreaterThanOrEqual(0);
        expect(Math.min(...points[1])).toBeGreaterThan(0);
      },
      4 * draws,
    ));

  test('an orbit that settles ends on something listed, or there is a note', async () => {
    let listed = 0;
    await always(
      [models, units, starts, fc.boolean()],
      (model, sizes, [x, y], hasWindow) => {
        const system = loadSystem(textOf(model, sizes, hasWindow));
        const report = analyze(system);
        const isListed = listsEnd(system, report, [x * sizes.X, y * sizes.Y], sizes);
        if (isListed) listed++;
        if (isListed === false) expect(report.notes).toBeDefined();
      },
      draws,
    );
    // Notes alone must not pass the test.
    expect(listed).toBeGreaterThan(draws / 2);
  });

  test('a change of units changes only the units', () =>
    always(
      [models, units],
      (model, sizes) => {
        const [plain, scaled] = [ONES, sizes].map((each) =>
          withoutUnits(analyze(loadSystem(textOf(model, each))), each, model.season === 'generations'),
        );
        expect(scaled).toEqual(roughly(plain));
      },
      draws,
    ));
});
