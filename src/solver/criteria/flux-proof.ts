import { decideSign, PROOF_BUDGET } from '../exact/decide.ts';
import * as P from '../exact/polynomial.ts';
import * as Q from '../exact/rational.ts';
import { readerOn } from '../exact/read.ts';
import type { Watch } from '../exact/subdivide.ts';
import { ZEROS, type Region } from '../exact/term-signs.ts';
import { attempt } from '../exact/undecided.ts';
import { witnessesOf } from '../exact/witnesses.ts';
import type { System } from '../model/types.ts';
import type { Point } from '../numerics/geometry.ts';
import { boundaryFlux, fluxMeter, type BoundaryFlux } from './flux.ts';
import { edgesOf } from './polygon.ts';

export interface BoundaryCheck {
  flux: BoundaryFlux;
  /** Why no orbit leaves, if that is proved. */
  reason?: string;
  /** Whether interval arithmetic has confirmed a point of an edge at which the flow leaves. */
  refuted: boolean;
}

/** The first variable is the fraction of the way along an edge, and the second is not used. */
const EDGE: Region = { bounds: { x: [0, 1], y: [0, 1] }, isOpen: false };

/** Twice the signed area has this sign. */
function exactOrientation(corners: Point[]): number {
  const turns = edgesOf(corners).map((ends) => {
    const [[a, b], [c, d]] = ends.map((corner) => corner.map(Q.decimal));
    return Q.minus(Q.times(a, d), Q.times(b, c));
  });
  return Q.sign(turns.reduce(Q.plus));
}

/** The sign of the outward flux all along an edge, which may be zero in places, or the fraction at which it leaks. */
function decideEdge(system: System, from: Point, to: Point, orientation: number) {
  const start = from.map((value) => P.constant(Q.decimal(value)));
  const run = to.map((value, axis) => P.subtract(P.constant(Q.decimal(value)), start[axis]));
  const places = run.map((part, axis) => P.add(start[axis], P.multiply(part, P.letter(P.VARIABLES[0]))));
  const { read } = readerOn(EDGE, system.model.variables, system.parameters, places);
  const [f, g] = system.model.equations.map(read);
  const across = P.subtract(P.multiply(f, run[1]), P.multiply(g, run[0]));
  const outward = P.multiply(across, P.constant(Q.decimal(orientation)));

  const meter = fluxMeter(system, from, to, orientation);
  const found = witnessesOf(outward, ([at], sign) => {
    if (sign < 0 || !(at > 0 && at < 1)) return false;
    const { flux, noise } = meter(at);
    return flux > noise;
  });
  const untilLeak: Watch = (point, sign) => found.watch(point, sign) || Boolean(found.positive);
  // The field is continuous on the closed edge, so what holds between the corners holds at them.
  const sign = decideSign(outward, { ...EDGE, isOpen: true }, ZEROS.anywhere, untilLeak)?.sign;
  if (sign === 1) untilLeak([0.5, 0.5], sign);
  return { sign, leakAt: found.positive?.[0] };
}

function explain(signs: unknown[]): string {
  const along = signs.filter((sign) => sign === 0).length;
  if (along === signs.length) return 'The flow across every edge is exactly zero.';
  const checked = 'bounds that allow for all rounding show that it points outward at no point';
  return along
    ? `The flow runs exactly along ${along} of the edges, and ${checked} of the rest.`
    : `The flow was followed along every edge, and ${checked}.`;
}

/** `boundaryFlux`, with a proof that no orbit leaves or with the leaks that its samples missed. */
export function checkBoundary(system: System, corners: Point[]): BoundaryCheck {
  const sampled = boundaryFlux(system, corners);
  const orientation = sampled.simple && attempt(() => exactOrientation(corners), PROOF_BUDGET);
  if (!orientation) return { flux: sampled, refuted: false };
  // Every edge has its own share, so that a hard one cannot hide a leak in the next.
  const edges = edgesOf(corners).map(([from, to]) =>
    attempt(() => decideEdge(system, from, to, orientation), PROOF_BUDGET / corners.length),
  );
  const leaks = edges.map((edge) => edge?.leakAt);
  const hasLeak = leaks.some((at) => at !== undefined);
  const isMissed = leaks.some(
    (at, edge) => at !== undefined && !sampled.edges[edge].some(({ kind }) => kind === 'outward'),
  );
  const flux = isMissed ? boundaryFlux(system, corners, leaks) : sampled;
  const signs = edges.map((edge) => edge?.sign);
  const traps = !flux.worstLeak && signs.every((sign) => sign === 0 || sign === -1);
  return { flux, refuted: hasLeak && Boolean(flux.worstLeak), ...(traps && { reason: explain(signs) }) };
}
