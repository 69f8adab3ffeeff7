import type { Point } from '../numerics/geometry.ts';

export type BifurcationKind =
  | 'fold'
  | 'transcritical'
  | 'pitchfork'
  | 'hopf'
  | 'fold-of-cycles'
  | 'homoclinic'
  | 'heteroclinic'
  | 'bogdanov-takens'
  | 'bautin'
  | 'flip'
  | 'neimark-sacker';

export interface Bifurcation {
  kind: BifurcationKind;
  /** The equilibrium; for a loop a saddle on it, and for a fold of cycles a point of the cycle. */
  point: Point;
  /** Of a heteroclinic loop: its saddles, in the order of the flow. */
  points?: Point[];
  /** The values of the scanned parameters. */
  parameters: Record<string, number>;
  frequency?: number;
  /** The first Lyapunov coefficient, with ⟨q, q⟩ = ⟨p, q⟩ = 1 and the factor 1/(2ω). */
  lyapunov?: number;
  period?: number;
  /** Of a flip. It is left out where the cubic coefficient is too small to tell. */
  criticality?: 'supercritical' | 'subcritical';
  /** Of a Neimark–Sacker point: the argument of its multiplier, in radians. */
  angle?: number;
}

/** Why a branch or a curve stops: a code for programs and a sentence for readers. */
export interface BranchEnd {
  /** `edge` is that of the range or the window, and `bifurcation` a point that the diagram lists. */
  reason: 'edge' | 'closed' | 'bifurcation' | 'long-period' | 'no-convergence';
  message: string;
}

/** Special points are among a branch's samples, so that its style can change exactly there. */
export interface EquilibriumBranch {
  samples: { value: number; point: Point; stable: boolean }[];
  ends: [first: BranchEnd, last: BranchEnd];
}

export interface CycleBranch {
  samples: { value: number; period: number; stable: boolean; min: Point; max: Point }[];
  ends: [first: BranchEnd, last: BranchEnd];
}

/** What happens along one parameter. */
export interface LineDiagram {
  equilibria: EquilibriumBranch[];
  cycles: CycleBranch[];
  bifurcations: Bifurcation[];
  /** What was not searched, or was given up before it became a branch. */
  notes?: string[];
}

export interface BifurcationCurve {
  kind: BifurcationKind;
  /** `values` are those of the two parameters. A Hopf curve has `lyapunov` along it. */
  samples: { values: Point; point: Point; lyapunov?: number }[];
  ends: [first: BranchEnd, last: BranchEnd];
}

/** What happens in a plane of two parameters. `bifurcations` holds the points of codimension two. */
export interface PlaneDiagram {
  curves: BifurcationCurve[];
  bifurcations: Bifurcation[];
  /** What was not searched or followed. */
  notes?: string[];
}
