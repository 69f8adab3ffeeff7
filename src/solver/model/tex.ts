import { name } from '../expression/build.ts';
import { toTex } from '../expression/tex.ts';
import { variablesOf } from './one-variable.ts';
import type { Model } from './types.ts';

/** A model's equations and events, one to a line. */
export function modelToTex(model: Model): string {
  const { kind, equations, events } = model;
  const symbol = (variable: string): string => toTex(name(variable));
  const lines = variablesOf(model).map((variable, index) =>
    kind === 'map'
      ? `${symbol(variable)} &\\mapsto ${toTex(equations[index])}`
      : `{${symbol(variable)}}' &= ${toTex(equations[index])}`,
  );
  for (const { direction, condition, resets } of events) {
    const crossing = ['falls', 'passes', 'rises'][direction + 1];
    lines.push(...resets.map((reset) => `${symbol(reset.name)} &\\mapsto ${toTex(reset.value)}`));
    lines.push(`&\\text{as } ${toTex(condition)} \\text{ ${crossing} through } 0`);
  }
  const gap = lines.some((line) => line.includes('\\frac')) ? 2.5 : 0.6;
  return `\\begin{aligned}${lines.join(`\\\\[${gap}ex]`)}\\end{aligned}`;
}
