import type { System } from './model/types.ts';

/** Throws, with the `consequence` and its cause, unless the system has one fixed phase portrait. */
export function requireAutonomousFlow({ model, autonomous }: System, consequence: string): void {
  const refuse = (cause: string) => {
    throw new Error(`${consequence}: this model ${cause}.`);
  };
  if (model.kind === 'map') refuse('is a map, not a pair of differential equations');
  if (model.events.length > 0)
    refuse('has pulses (a global line), which its equations alone do not describe');
  if (!autonomous) refuse('depends on the time t, so it has no fixed phase portrait');
}
