import { loadSystem } from '../../../solver/model/system.ts';
import type { System } from '../../../solver/model/types.ts';

export function otherParameters(values: System['parameters'], names: string[]): Record<string, number> {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));
}

/** A system at rest whose variables are a diagram's two axes, so that formulas and marks work there too. */
export function systemOnPlane(names: string[], others: Record<string, number>): System {
  const lines = [...names.map((name) => `${name}'=0`), ...Object.keys(others).map((name) => `par ${name}=0`)];
  return loadSystem(lines.join('\n'), others);
}
