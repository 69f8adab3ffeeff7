import { namesIn } from '../expression/build.ts';
import type { System } from './types.ts';

/** Whether a system has one fixed phase portrait: it is no map, has no pulses, and does not depend on the time. */
export function isAutonomousFlow({ model, autonomous }: System): boolean {
  return model.kind === 'flow' && model.events.length === 0 && autonomous;
}

/** Whether a flow has pulses that the state alone sets off, and nothing that depends on the time. */
export function hasThresholdPulses({ model: { kind, events }, autonomous }: System): boolean {
  const parts = events.flatMap(({ condition, resets }) => [condition, ...resets.map(({ value }) => value)]);
  return kind === 'flow' && autonomous && parts.length > 0 && !parts.some((part) => namesIn(part).has('t'));
}

/** Whether a system is studied through a map: its own, or its stroboscopic one. */
export const isStepwise = (system: System): boolean =>
  !isAutonomousFlow(system) && !hasThresholdPulses(system);

/** Throws, with the `consequence` and its cause, unless the system is an autonomous flow. */
export function requireAutonomousFlow({ model, autonomous }: System, consequence: string): void {
  const refuse = (cause: string) => {
    throw new Error(`${consequence}: this model ${cause}.`);
  };
  if (model.kind === 'map') refuse('is a map, not a pair of differential equations');
  if (model.events.length > 0)
    refuse('has pulses (a global line), which its equations alone do not describe');
  if (!autonomous) refuse('depends on the time t, so it has no fixed phase portrait');
}
