import { followEquilibria } from '../../solver/bifurcation/equilibrium-branches.ts';
import { mapDiagram } from '../../solver/bifurcation/map-diagram.ts';
import { loadSystem } from '../../solver/model/system.ts';
import { formatNumber, formatPoint } from '../../solver/numerics/format.ts';
import { along, span, type Bounds, type Point } from '../../solver/numerics/geometry.ts';
import { determinant, traceOf } from '../../solver/numerics/linear.ts';
import { finish } from '../../solver/numerics/stages.ts';
import type { Equilibrium } from '../../solver/portrait/classify.ts';
import { searchCycles } from '../../solver/portrait/cycles.ts';
import { widenWithinAxes } from '../../solver/portrait/surroundings.ts';
import type { OpenExercise, Variant } from '../exercise/exercise.ts';
import { valueOf } from '../exercise/formulas.ts';
import { rounded } from '../exercise/tidy.ts';
import { rightAnswer } from '../marking/answers.ts';
import { markAnswer } from '../marking/mark.ts';
import { equilibriaAround } from '../open/coexistence.ts';
import { judgeOpenTask } from '../open/judge.ts';
import { countsPopulations, isMap, type Plane } from '../open/plane.ts';
import { variantOf } from './build.ts';
import type { Asking, Problem } from './schema.ts';
import { KINDS } from './wording.ts';

/** Far more than marking needs, and few enough to keep a link short. */
const KEPT_DIGITS = 6;
/** In windows: a draw may carry a cycle or a threshold's equilibrium out of the picture. */
const SEARCHED = 2;
const SLIDER_PLACES = 12;
const START_SHARES = [0.5, 0.25, 0.75, 0.1, 0.9, 0.03];
const DULAC_POWERS = [-1, 0, -2, 1];

/** Why a draw cannot be given to a student. */
export class UnfitDraw extends Error {}

const kept = (value: number): number => rounded(value, KEPT_DIGITS) + 0;

function theOnly<Found>(found: Found[], what: string, describe: (each: Found) => string): Found {
  if (found.length === 1) return found[0];
  throw new UnfitDraw(
    found.length
      ? `Several answers: ${found.map(describe).join(' and ')}.`
      : `No answer: no ${what} was found.`,
  );
}

function coexistence(plane: Plane): Equilibrium {
  const { shared, areAll } = equilibriaAround(plane);
  if (!areAll) throw new UnfitDraw('Several answers: the equilibria fill a curve, or are too many to list.');
  return theOnly(shared, 'equilibrium with both species', ({ point }) => formatPoint(point));
}

function surroundings({ system, window }: Plane): Bounds {
  const around = widenWithinAxes(system, window, SEARCHED);
  if (countsPopulations(window)) around.x[0] = around.y[0] = 0;
  return around;
}

function kindOf(plane: Plane): number[] {
  const { point, kind, detail, jacobian } = coexistence(plane);
  const index = Object.keys(KINDS).indexOf(detail ?? kind);
  if (index < 0) throw new UnfitDraw('No answer: the equilibrium is on the border between two kinds.');
  return [...point, index, detail && !isMap(plane.system) ? 0 : traceOf(jacobian), determinant(jacobian)];
}

function threshold(plane: Plane, { name, range, find }: Asking<'threshold'>): number {
  const { system } = plane;
  const [scan, bounds] = [{ name, range }, surroundings(plane)];
  const { bifurcations } = isMap(system)
    ? finish(mapDiagram(system, scan, bounds))
    : followEquilibria(system, scan, bounds);
  const values = bifurcations.filter(({ kind }) => kind === find).map(({ parameters }) => parameters[name]);
  // A student's answer is compared by its ratio to this one, so rounding error must not stand in for zero.
  const distinct = new Set(values.map((value) => (Math.abs(value) < 1e-9 * span(range) ? 0 : kept(value))));
  return theOnly([...distinct], `such value of ${name}`, (value) => formatNumber(value, 4));
}

function period(plane: Plane): number {
  const { cycles, notes } = searchCycles(plane.system, equilibriaAround(plane).points, surroundings(plane));
  if (notes.length) throw new UnfitDraw(`No sure answer. ${notes[0]}`);
  return theOnly(cycles, 'limit cycle', (cycle) => formatNumber(cycle.period, 4)).period;
}

type Judge = (found: number[]) => boolean;

function firstRight(candidates: number[][], isRight: Judge, tried: string): number[] {
  const found = candidates.find(isRight);
  if (!found) throw new UnfitDraw(`No answer was found among ${tried}.`);
  return found;
}

/** A right and a wrong one. The task opens on the wrong one, and is no task if there is none. */
function rightAndWrong(candidates: number[][], isRight: Judge, tried: string): number[] {
  const verdicts = candidates.map(isRight);
  const [right, wrong] = [true, false].map((verdict) =>
    candidates.filter((_, at) => verdicts[at] === verdict),
  );
  if (!right.length) throw new UnfitDraw(`No answer was found among ${tried}.`);
  if (!wrong.length) throw new UnfitDraw(`Nothing to find: each of ${tried} is right.`);
  return [right, wrong].flatMap((each) => each[each.length >> 1]);
}

/** Regions on the two axes, with an upright right edge and a level or slanting top, the smallest first. */
function regionsAbout(place: Point, { x, y }: Bounds): number[][] {
  return [1, 2, 4, 8].flatMap((height) =>
    [1, 2, 4].flatMap((width) =>
      [1, 1.5, 2.5].map((slant) => [
        ...place.map(kept),
        ...[width * x[1], height * y[1], slant * height * y[1]].map((value) => rounded(value, 2)),
      ]),
    ),
  );
}

/** What the solver finds for one draw, as `build.ts` reads it. Throws an `UnfitDraw` unless there is one answer. */
export function solveDraw(problem: Problem, window: Bounds, drawn: number[]): number[] {
  const { ask, model } = problem;
  const variantWith = (found: number[]): Variant => variantOf({ ...problem, window }, [...drawn, ...found]);
  const plane = { system: loadSystem(model, variantWith([]).set), window };
  const isRight: Judge = (found) => {
    const variant = variantWith(found) as Variant<OpenExercise>;
    return judgeOpenTask(variant, rightAnswer(variant), { evidence: false }).verdict === 'right';
  };
  switch (ask.kind) {
    case 'equilibrium':
      return coexistence(plane).point.map(kept);
    case 'kind':
      return kindOf(plane).map(kept);
    case 'threshold':
      return [threshold(plane, ask)];
    case 'period':
      return [kept(period(plane))];
    case 'region':
      return firstRight(regionsAbout(coexistence(plane).point, window), isRight, 'regions with four corners');
    case 'dulac': {
      const powers = DULAC_POWERS.flatMap((first) => DULAC_POWERS.map((second) => [first, second]));
      return firstRight(powers, isRight, 'products of powers of the two variables');
    }
    case 'parameters': {
      const values = Array.from({ length: SLIDER_PLACES }, (_, place) => [
        rounded(along(ask.range, (place + 0.5) / SLIDER_PLACES), 4),
      ]);
      return rightAndWrong(values, isRight, `${SLIDER_PLACES} values of ${ask.name}`);
    }
    case 'start': {
      const starts = START_SHARES.flatMap((across) =>
        START_SHARES.map((up) => [rounded(along(window.x, across), 3), rounded(along(window.y, up), 3)]),
      );
      return rightAndWrong(starts, isRight, `${starts.length} starts`);
    }
    default: {
      const variant = variantWith([]);
      const hasValue = ask.kind === 'formula' || Number.isFinite(valueOf(ask.formula, variant.values));
      if (hasValue && markAnswer(variant, rightAnswer(variant), { evidence: false }).verdict === 'right')
        return [];
      throw new UnfitDraw('No answer: your formula has no value.');
    }
  }
}
