export interface JuryTest {
  /** 1 − tr + det, 1 + tr + det and 1 − det: zero at a multiplier 1, at a multiplier −1, and where their product is 1. */
  margins: [number, number, number];
  holds: boolean[];
  /** Whether both multipliers lie strictly inside the unit circle. */
  stable: boolean;
}

/** Jury's three conditions on the Jacobian of a planar map. A margin that is only rounding is 0, and fails. */
export function juryTest(trace: number, determinant: number): JuryTest {
  const margin = (slope: number, product: number) => {
    const value = 1 + slope + product;
    return Math.abs(value) <= 8 * Number.EPSILON * (1 + Math.abs(slope) + Math.abs(product)) ? 0 : value;
  };
  const margins: JuryTest['margins'] = [
    margin(-trace, determinant),
    margin(trace, determinant),
    margin(0, -determinant),
  ];
  const holds = margins.map((value) => value > 0);
  return { margins, holds, stable: holds.every(Boolean) };
}
