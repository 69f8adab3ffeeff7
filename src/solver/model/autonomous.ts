import type { System } from './types.ts';

/** Whether a system has one fixed phase portrait: it is no map, has no pulses, and does not depend on the time. */
export function isAutonomousFlow({ model, autonomous }: System): boolean {
  return model.kind === 'flow' && model.events.length === 0 && autonomous;
}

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
