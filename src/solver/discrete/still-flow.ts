import { num, substitute } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { createSystem } from '../model/system.ts';
import type { System } from '../model/types.ts';
import { displacementFlow } from './displacement.ts';

export function withEquations({ model, parameters }: System, equations: Expression[]): System {
  return createSystem({ ...model, equations: [equations[0], equations[1]], events: [] }, parameters);
}

/** The flow whose equilibria show a system's size: with no pulses, with the time stopped, and for a map F(p) − p. */
export function stillFlow(system: System): System {
  const { equations, kind, events } = system.model;
  const stopped = equations.map((equation) => substitute(equation, { t: num(0) }));
  const still = system.autonomous && !events.length ? system : withEquations(system, stopped);
  return kind === 'map' ? displacementFlow(still) : still;
}
