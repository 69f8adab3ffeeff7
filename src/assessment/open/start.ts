import { mapFate, type Outcome } from '../../solver/discrete/fate.ts';
import { findMapFixedPoints } from '../../solver/discrete/fixed-points.ts';
import { mapOf } from '../../solver/discrete/map.ts';
import { formatNumber, formatPoint } from '../../solver/numerics/format.ts';
import { contains, span, type Point } from '../../solver/numerics/geometry.ts';
import { iterate } from '../../solver/integrate/iterate.ts';
import { trace } from '../../solver/integrate/trace.ts';
import { findEquilibria } from '../../solver/portrait/equilibria.ts';
import { findFates } from '../../solver/portrait/fates.ts';
import { apparentDistance } from '../../solver/portrait/surroundings.ts';
import type { Evidence, StartExercise, Variant } from '../exercise/exercise.ts';
import { boundsOf } from '../exercise/formulas.ts';
import { isPoint } from '../exercise/work.ts';
import { right, unreadable, wrong, type Finding } from './finding.ts';
import { countsPopulations, isMap, planeOf, type Plane } from './plane.ts';

/** As shares of the window: what counts as on an equilibrium (typed to three digits), and as on an axis or a separatrix. */
const AT_REST = 5e-3;
const HAIR = 1e-6;
const REMEMBERED_PLANES = 200;

interface Dynamics {
  equilibria: Point[];
  outcomeOf(start: Point): Outcome;
  orbitOf(start: Point): Point[];
}

function mapDynamics({ system, window }: Plane): Dynamics {
  const map = mapOf(system);
  return {
    equilibria: findMapFixedPoints(system, window).points.map(({ point }) => point),
    outcomeOf: (start) => mapFate(map, start, window),
    orbitOf: (start) => iterate(map, start, 200).points,
  };
}

function flowDynamics({ system, window }: Plane): Dynamics {
  const { attractors, fateOf } = findFates(system, window);
  const { points } = findEquilibria(system, window);
  // The slowest equilibrium sets the time for which an orbit is drawn.
  const rates = points.map(({ eigenvalues }) =>
    Math.max(...eigenvalues.map((value) => Math.hypot(...value))),
  );
  const duration = 100 / Math.min(...(rates.some(Boolean) ? rates.filter(Boolean) : [1]));
  return {
    equilibria: points.map(({ point }) => point),
    outcomeOf(start) {
      const fate = fateOf(start);
      if (typeof fate === 'string') return { kind: fate };
      const { kind, point } = attractors[fate];
      return { kind: kind === 'stable cycle' ? 'cycle' : 'point', point };
    },
    orbitOf: (start) => trace(system, start, { duration, bounds: window }).points.slice(0, 3000),
  };
}

/** A class shares few draws, and finding the attractors costs far more than following one start. */
const remembered = new Map<string, Dynamics>();

function dynamicsOf(model: string, plane: Plane): Dynamics {
  const key = JSON.stringify([model, plane.system.parameters, plane.window]);
  if (remembered.size > REMEMBERED_PLANES) remembered.clear();
  if (!remembered.has(key)) remembered.set(key, (isMap(plane.system) ? mapDynamics : flowDynamics)(plane));
  return remembered.get(key)!;
}

/** The goals that an outcome meets, and the outcome in words. */
function interpret(outcome: Outcome, { window }: Plane): { meets: StartExercise['goal'][]; words: string } {
  if (!('point' in outcome)) {
    const words =
      outcome.kind === 'escapes'
        ? 'The orbit runs off without bound.'
        : 'The solver cannot tell where this orbit ends: it may lie on the border between two fates. Move the start a little.';
    return { meets: [], words };
  }
  const { kind, point } = outcome;
  const [noPrey, noPredators] = [window.x, window.y].map(
    (range, axis) => countsPopulations(window) && Math.abs(point[axis]) <= 1e-12 * span(range),
  );
  const end =
    kind === 'cycle' ? 'The orbit ends in a lasting oscillation' : `The orbit tends to ${formatPoint(point)}`;
  if (noPredators)
    return { meets: ['dies'], words: `${end}: ${noPrey ? 'both species die' : 'the predator dies'} out.` };
  return {
    meets: ['survives', kind === 'cycle' ? 'cycles' : 'settles'],
    words: `${end}${countsPopulations(window) ? ', and the predator survives' : ''}.`,
  };
}

/** Why a start is not allowed, if it lies outside the part of the plane that the task names. */
export function outOfBounds(variant: Variant<StartExercise>, start: Point): string | undefined {
  const { within } = variant.exercise;
  const { system, window } = planeOf(variant);
  const allowed = within ? boundsOf(within, variant.values) : window;
  if (contains(allowed, start)) return undefined;
  const [across, up] = [allowed.x, allowed.y].map(
    ([low, high], axis) =>
      `${formatNumber(low, 4)} ≤ ${system.model.variables[axis]} ≤ ${formatNumber(high, 4)}`,
  );
  return `The start must have ${across} and ${up}.`;
}

export function judgeStart(variant: Variant<StartExercise>, start: unknown): Finding {
  if (!isPoint(start))
    return unreadable('Move the start to a place of your own, or type its two coordinates.');
  const { goal, model } = variant.exercise;
  const plane = planeOf(variant);
  const { system, window } = plane;
  const hairs = [HAIR * span(window.x), HAIR * span(window.y)];

  const refusal = outOfBounds(variant, start);
  if (refusal) return wrong(refusal);
  if (countsPopulations(window) && start.some((value, axis) => value <= hairs[axis]))
    return wrong(
      'This start lies on an axis, where one species is missing from the outset. Start with both.',
    );
  const { equilibria, outcomeOf, orbitOf } = dynamicsOf(model, plane);
  const rest = equilibria.find((point) => apparentDistance(window, point, start) < AT_REST);
  if (rest)
    return wrong(
      `This start is the ${isMap(system) ? 'fixed point' : 'equilibrium'} ${formatPoint(rest)} itself, or all but. Start away from it.`,
      () => ({ kind: 'points', points: [rest] }),
    );

  const draw = (): Evidence => ({ kind: 'orbit', points: orbitOf(start) });
  const { meets, words } = interpret(outcomeOf(start), plane);
  if (!meets.includes(goal)) return wrong(words, draw);
  // Any line through the start has a corner of this small triangle on either side.
  const isFirm = [
    [1, 0],
    [-0.5, 0.9],
    [-0.5, -0.9],
  ].every(([across, up]) =>
    interpret(outcomeOf([start[0] + across * hairs[0], start[1] + up * hairs[1]]), plane).meets.includes(
      goal,
    ),
  );
  return isFirm
    ? right(words, draw)
    : wrong(
        'This start lies on the border between two fates, where rounding would decide. Move clear of it.',
        draw,
      );
}
