import { contains, type Bounds, type Point } from '../numerics/geometry.ts';
import { BUDGET, withinBudget } from '../numerics/work.ts';
import type { System } from '../model/types.ts';
import type { Equilibria } from '../portrait/equilibria.ts';
import { formatState, spreadStarts, trialStarts } from '../portrait/trial-starts.ts';
import { classifyFixedPoint, findMapFixedPoints } from './fixed-points.ts';
import { mapOf } from './map.ts';
import type { PeriodicOrbit } from './periodic-newton.ts';
import { LONGEST_PERIOD, PeriodicSearch } from './periodic-search.ts';

export interface MapSurvey extends Equilibria {
  /** Those of period 2 or more that have a point in the window, in order of period. */
  periodicOrbits: PeriodicOrbit[];
  notes: string[];
}

/** A step of a stroboscopic map costs an integration, so it gets fewer starts, and only the shortest period. */
const EFFORT = {
  map: { followed: 24, solved: 150, periods: [2, 3, 4], budget: BUDGET / 30 },
  strobe: { followed: 6, solved: 6, periods: [2], budget: BUDGET / 4 },
};
/** How many times the budget of any other start the model's own gets. */
const OWN_START = 4;

/** The fixed points and periodic orbits of `mapOf(system)`. `onRun` is called after each integration. */
export function surveyMap(system: System, bounds: Bounds, onRun?: () => void): MapSurvey {
  const { model, perCapita } = system;
  let lostRuns = 0;
  const map = mapOf(system, ({ reason }) => {
    if (reason === 'step-limit' || reason === 'stiff' || reason === 'pile-up') lostRuns++;
    onRun?.();
  });
  const fixed = findMapFixedPoints(system, bounds, map);
  const setting = { map, bounds, isPopulation: perCapita.map(Boolean) };
  const search = new PeriodicSearch(
    setting,
    fixed.points.map(({ point, eigenvalues, kind }) => ({
      period: 1,
      points: [point],
      eigenvalues,
      stable: kind.startsWith('stable'),
    })),
  );
  const { followed, solved, periods, budget } = EFFORT[map.period ? 'strobe' : 'map'];

  const starts = trialStarts(model, bounds, followed);
  // With one population absent, the other may have a cycle of its own.
  const onAxes = [0, 1].flatMap((axis) =>
    perCapita[axis] && model.dimension !== 1 ? [starts[1].with(axis, 0) as Point] : [],
  );
  for (const start of [...starts, ...onAxes])
    search.follow(start, start === model.start ? OWN_START * budget : budget);
  const isWhole = withinBudget(() => {
    for (const start of spreadStarts(model, bounds, solved))
      for (const period of periods) search.solveFrom(start, period);
  }, 4 * BUDGET);

  const shows = ({ points }: PeriodicOrbit) => points.some((point) => contains(bounds, point));
  // Unstable orbits of longer period are without number in a chaotic map, and turn up only by chance.
  const unlisted = search.orbits
    .slice(fixed.points.length)
    .filter(({ period, stable }) => stable || period <= Math.max(...periods));
  const missed = unlisted.filter((orbit) => orbit.period === 1 && shows(orbit));
  const outside = unlisted.find((orbit) => orbit.stable && !shows(orbit));
  const family = search.neutral.find(({ period }) => period > 1);
  const unsettled = search.unsettled.find((start) => starts.includes(start));
  const notes = [
    ...(fixed.notes ?? []),
    lostRuns > 0 &&
      'Some orbits could not be followed for a whole period, so fixed points and periodic orbits may be missing.',
    !isWhole && 'The search for periodic orbits ran out of work, so unstable ones may be missing.',
    unsettled &&
      `The iterates from ${formatState(model, unsettled)} had found no period up to ${LONGEST_PERIOD} when the search stopped: they may fill a curve, be chaotic, or settle slowly.`,
    outside &&
      `${outside.period > 1 ? `An orbit of period ${outside.period}` : 'A fixed point'} outside the window, at ${formatState(model, outside.points[0])}, attracts iterates.`,
    family &&
      `An orbit of period ${family.period} through ${formatState(model, family.points[0])} has a multiplier of 1. It may be one of a whole family, and is not listed.`,
  ];
  return {
    ...fixed,
    points: missed.reduce((points, { points: [point] }) => {
      const place = points.findLastIndex((other) => other.point[0] <= point[0]) + 1;
      return points.toSpliced(place, 0, classifyFixedPoint(map, point));
    }, fixed.points),
    periodicOrbits: unlisted
      .filter((orbit) => orbit.period > 1 && shows(orbit))
      .sort((a, b) => a.period - b.period || a.points[0][0] - b.points[0][0]),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}
