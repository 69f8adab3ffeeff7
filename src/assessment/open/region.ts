import { checkBoundary } from '../../solver/criteria/flux-proof.ts';
import type { BoundaryFlux, Leak } from '../../solver/criteria/flux.ts';
import { FEWEST_CORNERS, isSimple, locatorOf, MOST_CORNERS } from '../../solver/criteria/polygon.ts';
import { checkTrappingRegion, isRepeller } from '../../solver/criteria/trapping.ts';
import { describeCycleProof } from '../../solver/criteria/wording.ts';
import { formatPoint } from '../../solver/numerics/format.ts';
import {
  contains,
  distanceToSegment,
  signedArea,
  toUnitSquare,
  type Point,
} from '../../solver/numerics/geometry.ts';
import type { System } from '../../solver/model/types.ts';
import { widenWithinAxes } from '../../solver/portrait/surroundings.ts';
import type { RegionExercise, Variant } from '../exercise/exercise.ts';
import { evaluatePoint } from '../exercise/formulas.ts';
import { isPoint } from '../exercise/work.ts';
import { nameOf, right, unreadable, wrong, type Finding } from './finding.ts';
import { planeOf } from './plane.ts';

/** As a share of the window's area. */
const SMALLEST_AREA = 1e-3;
/** In windows. */
const FARTHEST_CORNER = 20;

const wrongAt = (reply: string, ...points: Point[]): Finding =>
  wrong(reply, () => ({ kind: 'points', points }));

function leakIn({ edges }: BoundaryFlux, { point, field }: Leak): Finding {
  const [{ edge, from, to }] = edges
    .flatMap((stretches, edge) => stretches.map((stretch) => ({ ...stretch, edge })))
    .filter(({ kind }) => kind === 'outward')
    .sort((a, b) => distanceToSegment(point, a.from, a.to) - distanceToSegment(point, b.from, b.to));
  return wrong(
    `The edge from corner ${edge + 1} to corner ${((edge + 1) % edges.length) + 1} leaks: at ${formatPoint(point)} the field is ${formatPoint(field)}, which points out of the region.`,
    () => ({ kind: 'leak', edge, from, to, point }),
  );
}

/** The hypotheses of the Poincaré–Bendixson theorem that remain once a region traps. */
function judgeInside(system: System, corners: Point[]): Finding {
  const check = checkTrappingRegion(system, corners);
  const { verdict, undefinedAt, inside, onBoundary, curves } = check;
  if (verdict === 'cycle') {
    const reply = `No orbit leaves the region, no equilibrium lies on its edge, and any inside it repels. By the Poincaré–Bendixson theorem it holds a closed orbit. ${describeCycleProof(check)}`;
    return { ...right(reply), needsNoCaveat: true };
  }
  if (undefinedAt)
    return wrongAt(
      `The field is not smooth at ${formatPoint(undefinedAt)}, so the Poincaré–Bendixson theorem does not apply. Leave that point out.`,
      undefinedAt,
    );
  if (curves.length)
    return wrongAt(
      'The region traps, but it meets a line of equilibria, where orbits may end.',
      curves[0][0],
    );
  const rival = inside.find((each) => !isRepeller(each));
  const { point } = rival ?? onBoundary[0];
  return wrongAt(
    rival
      ? `The region traps, but orbits may end at ${nameOf(rival)} instead of on a cycle.`
      : `The region traps, but ${nameOf(onBoundary[0])} lies on its edge, so the theorem alone gives no cycle. Leave that point out.`,
    point,
  );
}

export function judgeRegion(variant: Variant<RegionExercise>, corners: unknown): Finding {
  if (
    !Array.isArray(corners) ||
    corners.length < FEWEST_CORNERS ||
    corners.length > MOST_CORNERS ||
    !corners.every(isPoint)
  )
    return unreadable(
      `Move the corners to make a region of your own, with ${FEWEST_CORNERS} to ${MOST_CORNERS} of them.`,
    );
  const { system, window } = planeOf(variant);
  const { goal, encloses, excludes } = variant.exercise;

  const limits = widenWithinAxes(system, window, FARTHEST_CORNER);
  const stray = corners.findIndex((corner) => !contains(limits, corner));
  if (stray >= 0) {
    const isNegative = corners[stray].some((value, axis) => value < 0 && [limits.x, limits.y][axis][0] === 0);
    const fault = isNegative ? 'has a negative population' : 'lies too far outside the picture';
    return wrong(`Corner ${stray + 1}, at ${formatPoint(corners[stray])}, ${fault}.`);
  }
  if (!isSimple(corners))
    return wrong('The boundary crosses or touches itself. Move a corner to untangle it.');
  if (Math.abs(signedArea(corners.map((corner) => toUnitSquare(window, corner)))) < SMALLEST_AREA)
    return wrong('The region is too small or too thin: it must cover at least a thousandth of the picture.');
  if (encloses) {
    const point = evaluatePoint(encloses, variant.values);
    const place = locatorOf(corners)(point);
    // No region may reach across an invariant axis, so a point on one can only be on the edge.
    const isOnAxis = point.some((value, axis) => value === 0 && system.perCapita[axis]);
    if (place === 'outside' || (place === 'edge' && !isOnAxis))
      return wrongAt(
        `The region must have ${formatPoint(point)} inside it, but that point lies ${place === 'edge' ? 'on its edge' : 'outside'}.`,
        point,
      );
  }

  const { flux, reason, refuted } = checkBoundary(system, corners);
  if (flux.worstLeak) return { ...leakIn(flux, flux.worstLeak), needsNoCaveat: refuted };
  const gap = flux.edges.flat().find(({ kind }) => kind === 'undefined');
  if (gap)
    return wrongAt(
      `The field has no value on the edge from ${formatPoint(gap.from)} to ${formatPoint(gap.to)}. Keep clear of it.`,
      gap.from,
      gap.to,
    );
  const barred = excludes && evaluatePoint(excludes, variant.values);
  if (barred && locatorOf(corners)(barred) !== 'outside')
    return wrongAt(`No leak was found, but the region must leave ${formatPoint(barred)} outside it.`, barred);
  if (goal === 'cycle') return judgeInside(system, corners);
  return reason
    ? { ...right(`Proved: no orbit leaves the region. ${reason}`), needsNoCaveat: true }
    : right('On every edge the flow enters the region or runs along its boundary, so no orbit leaves.');
}
