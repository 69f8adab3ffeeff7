import type { FigureState } from '../figures/runtime/state.ts';
import { atKeys } from '../shared/check-data.ts';
import { isObject } from '../shared/is-object.ts';
import { evaluate } from '../solver/expression/compile.ts';
import { parseExpression } from '../solver/expression/parse.ts';
import { loadSystem } from '../solver/model/system.ts';
import { modelText } from './models.ts';

function valueOf(formula: string, known: Record<string, number>): number {
  const names = Object.keys(known);
  let value: number;
  try {
    value = evaluate(parseExpression(formula, { names }), known);
  } catch (cause) {
    const expected = `a number or a formula${names.length ? ` in ${names.join(', ')}` : ''}`;
    throw new Error(`Found “${formula}”, but expected ${expected}. ${(cause as Error).message}`, { cause });
  }
  if (!Number.isFinite(value))
    throw new Error(`Found “${formula}”, but expected a formula with a value here.`);
  return value;
}

/**
 * Works out the formulas among the values of `set`, so that a state can lie exactly on a curve. Each may use the
 * numbers beside it, the formulas before it, and the parameters that the figure's `opening` settings give.
 */
export function resolveSet<State extends FigureState>(written: State, opening: FigureState = {}): State {
  const entries = isObject(written.set) ? Object.entries<unknown>(written.set) : [];
  if (!entries.some(([, value]) => typeof value === 'string')) return written;
  const { model, constants } = { ...opening, ...written } as { model?: string; constants?: object };
  const inModel = model && atKeys(['model'], () => loadSystem(modelText(model)).parameters);
  const numbers = entries.filter(([, value]) => typeof value === 'number');
  const known = { ...inModel, ...constants, ...opening.set, ...Object.fromEntries(numbers) } as Record<
    string,
    number
  >;
  const set = entries.map(([name, value]) => {
    if (typeof value !== 'string') return [name, value];
    known[name] = atKeys(['set', name], () => valueOf(value, known));
    return [name, known[name]];
  });
  return { ...written, set: Object.fromEntries(set) };
}
