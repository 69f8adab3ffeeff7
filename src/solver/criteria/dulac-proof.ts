import { decideSign, PROOF_BUDGET } from '../exact/decide.ts';
import { valueAt } from '../exact/enclose.ts';
import { explainSign } from '../exact/explain.ts';
import { sign as signOf } from '../exact/interval.ts';
import { add, differentiate } from '../exact/polynomial.ts';
import { readerOn } from '../exact/read.ts';
import { ZEROS } from '../exact/term-signs.ts';
import { attempt } from '../exact/undecided.ts';
import { witnessesOf, type Witnesses } from '../exact/witnesses.ts';
import type { Expression } from '../expression/tree.ts';
import type { System } from '../model/types.ts';
import type { Bounds, Point } from '../numerics/geometry.ts';

/** What exact arithmetic could say about a divergence, which may be nothing. */
export interface DulacProof {
  oneSign?: { sign: number; reason: string };
  witnesses?: Witnesses;
  notSmoothAt?: Point;
  /** Whether the divergence certainly has a sign at a point. It is there if B and the field are proved smooth. */
  confirms?: (point: Point, sign: number) => boolean;
}

/**
 * Tries to prove that B and the field are smooth on an open rectangle, whose upper ends may be infinite, and that the
 * divergence has one sign there and is not zero over an area. Only points that `accepts` takes become witnesses.
 */
export function proveDulac(
  { model, parameters }: System,
  multiplier: Expression,
  bounds: Bounds,
  accepts: (point: Point, sign: number) => boolean,
): DulacProof {
  const region = { bounds, isOpen: true };
  const found: DulacProof = {};
  function prove(): void {
    const { read, times } = readerOn(region, model.variables, parameters);
    const divergence = add(
      ...model.equations.map((equation, axis) =>
        differentiate(times(read(multiplier), read(equation)), axis),
      ),
    );
    found.confirms = (point, sign) => signOf(valueAt(divergence, point)) === sign;
    found.witnesses = witnessesOf(divergence, accepts);
    const proof = decideSign(divergence, region, ZEROS.onCurves, found.witnesses.watch);
    if (proof?.sign) found.oneSign = { sign: proof.sign, reason: explainSign(proof, model.variables) };
  }
  attempt(prove, PROOF_BUDGET, (point) => (found.notSmoothAt = point));
  return found;
}
