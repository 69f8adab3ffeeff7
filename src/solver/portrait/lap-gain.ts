import type { System } from '../model/types.ts';
import type { Bounds, Point } from '../numerics/geometry.ts';
import { traceOf } from '../numerics/linear.ts';
import { findRoot } from '../numerics/roots.ts';
import { withinBudget } from '../numerics/work.ts';
import { firstLyapunov, sureValue } from './lyapunov.ts';
import { originSize, rayToTheRight, returnMap } from './return-map.ts';

/** The radius that one lap gains, against the radius at its start. A radius is a distance to the right of the centre. */
export interface LapGain {
  /** The graph, in pieces: it breaks where orbits do not come round. */
  pieces: Point[][];
  /** Where the gain changes sign. Each is a limit cycle. */
  zeros: { radius: number; stable: boolean }[];
  /** The work ran out before the last radius. */
  cutShort: boolean;
}

const SAMPLES = 48;
const LAP_TOLERANCE = 1e-10;
/** A gain is the integrator's error if it is below these shares of the radius and of the centre's coordinates. */
const LAP_NOISE = 1e-8;
const CENTRE_NOISE = 1e-11;
/** As a share of the radius. A change of sign that leaves a larger gain is a jump of the graph, and no cycle. */
const CLOSED = 1e-6;

export function sampleLapGain(system: System, centre: Point, bounds: Bounds, reach: number): LapGain {
  const ray = rayToTheRight(centre);
  const lapFrom = returnMap(system, ray, { bounds });
  const gainAt = (radius: number): number => (lapFrom(radius, 1, LAP_TOLERANCE)?.distance ?? NaN) - radius;
  const pieces: Point[][] = [[[0, 0]]];
  const zeros: LapGain['zeros'] = [];
  let signed: Point | undefined;

  const isWhole = withinBudget(() => {
    for (let index = 1; index <= SAMPLES; index++) {
      // A cycle is born at the centre, so the samples crowd there.
      const radius = reach * (index / SAMPLES) ** 2;
      const gain = gainAt(radius);
      if (Number.isNaN(gain)) {
        pieces.push([]);
        signed = undefined;
        continue;
      }
      const isNoise = Math.abs(gain) < LAP_NOISE * radius + CENTRE_NOISE * originSize(ray, bounds);
      pieces.at(-1)!.push([radius, isNoise ? 0 : gain]);
      if (isNoise) continue;
      if (signed && signed[1] * gain < 0) {
        const root = findRoot(gainAt, signed[0], radius, LAP_NOISE * radius);
        if (Math.abs(gainAt(root)) < CLOSED * root) zeros.push({ radius: root, stable: gain < 0 });
      }
      signed = [radius, gain];
    }
  });
  return { pieces: pieces.filter((piece) => piece.length > 1), zeros, cutShort: !isWhole };
}

/** Near a focus, the gain at radius r is about `lapTime` · r (`growth` + `bend` · r²). */
export interface GainSeries {
  /** μ, the real part of the eigenvalues. */
  growth: number;
  /** ℓ in r′ = μr + ℓr³: the first Lyapunov coefficient, in the units of this radius. */
  bend: number;
  /** The period T at μ = 0. Elsewhere it is (exp(μT) − 1)/μ, which makes the slope at r = 0 exact. */
  lapTime: number;
}

/**
 * With the displacement written as zq + z̄q̄, the normal form has |z|′ = μ|z| + ωl₁|z|³. The point at radius r has
 * z = ⟨p, (r, 0)⟩, so |z| = |p₁|r and ℓ = ωl₁|p₁|². Null where the eigenvalues are real.
 */
export function gainSeries(system: System, centre: Point): GainSeries | null {
  const lyapunov = firstLyapunov(system, centre);
  if (!lyapunov) return null;
  const { frequency, p } = lyapunov;
  const growth = traceOf(system.jacobian(...centre)) / 2;
  const period = (2 * Math.PI) / frequency;
  return {
    growth,
    bend: frequency * sureValue(lyapunov) * Math.hypot(...p[0]) ** 2,
    lapTime: growth ? Math.expm1(growth * period) / growth : period,
  };
}
