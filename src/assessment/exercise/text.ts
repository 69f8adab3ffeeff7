import { namesIn, num, substitute } from '../../solver/expression/build.ts';
import { toTex } from '../../solver/expression/tex.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { maskBrackets } from '../../solver/expression/brackets.ts';
import { modelToTex } from '../../solver/model/tex.ts';
import { modelOf } from './draw.ts';
import type { Exercise, Text, Variant } from './exercise.ts';
import { evaluateExactly, substituteValues } from './formulas.ts';
import { MATH } from './markup.ts';
import { rounded, shortForm, tidy } from './tidy.ts';

const PLACEHOLDER = /\{\{([^{}]+)\}\}(?=(\^?))/g;

/** The formulas whose values a text shows. */
export function shownFormulas(text: Text): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, inside]) => inside.split(':')[0].trim());
}

/** The names that the student works in, which stay letters. */
function unknownsOf(exercise: Exercise): string[] {
  if (exercise.kind === 'formula') return Object.keys(exercise.variables);
  return exercise.kind === 'parameters' ? Object.keys(exercise.free) : [];
}

function equationsTex({ exercise, set }: Variant, letters: string[]): string {
  if (!exercise.model) throw new Error('{{equations}} needs a model.');
  const stranger = letters.find((name) => !Object.hasOwn(set, name));
  if (stranger) throw new Error(`The model has no parameter “${stranger}”.`);
  const model = modelOf(exercise.model);
  const kept = [...letters, ...unknownsOf(exercise)];
  const numbers = Object.entries(set).filter(([name]) => !kept.includes(name));
  const replacements = Object.fromEntries(numbers.map(([name, value]) => [name, shortForm(value)]));
  const filled = (expression: Expression) => tidy(substitute(expression, replacements));
  return modelToTex({
    ...model,
    equations: [filled(model.equations[0]), filled(model.equations[1])],
    events: model.events.map(({ direction, condition, resets }) => ({
      direction,
      condition: filled(condition),
      resets: resets.map(({ name, value }) => ({ name, value: filled(value) })),
    })),
  });
}

function formulaTex({ exercise, values }: Variant, formula: string, digits: number, isBase: boolean): string {
  const letters = [...unknownsOf(exercise), ...(exercise.model ? modelOf(exercise.model).variables : [])];
  const expression = substituteValues(
    formula,
    values,
    letters.filter((name) => !Object.hasOwn(values, name)),
  );
  const wantsBrackets = /^\(_*\)$/.test(maskBrackets(formula));
  if (namesIn(expression).size > 0) {
    const tex = toTex(tidy(expression));
    return wantsBrackets ? `\\left(${tex}\\right)` : tex;
  }
  const value = evaluateExactly(expression, {});
  if (!Number.isFinite(value)) throw new Error(`{{${formula}}} has no finite value.`);
  const tex = toTex(digits ? num(rounded(value, digits)) : shortForm(value));
  // Without brackets, −2 squared would read as −4.
  const needsBrackets = isBase ? !/^[\d.]+$/.test(tex) : wantsBrackets && value < 0;
  if (!needsBrackets) return tex;
  return tex.includes('\\frac') ? `\\left(${tex}\\right)` : `(${tex})`;
}

/** Puts the student's numbers in the place of each {{…}}. `parseText` reads the result. */
export function fillText(text: Text, variant: Variant): string {
  const fillPiece = (piece: string, inMath: boolean) =>
    piece.replace(PLACEHOLDER, (_, inside: string, caret: string) => {
      const [formula, option = ''] = inside.split(':').map((part) => part.trim());
      if (formula === 'equations') {
        const tex = equationsTex(variant, option.match(/[^\s,]+/g) ?? []);
        return inMath ? tex : `$$${tex}$$`;
      }
      if (!/^([1-9]|1[0-2])?$/.test(option))
        throw new Error(`In {{${inside}}}, give from 1 to 12 digits after the colon.`);
      const tex = formulaTex(variant, formula, Number(option), inMath && caret === '^');
      // The braces make the value one argument, as in x^{{n}}.
      if (inMath) return `{${tex}}`;
      return /^[\d.]+$/.test(tex) ? tex : `$${tex}$`;
    });
  return text
    .split(MATH)
    .map((piece, index) => fillPiece(piece, index % 2 === 1))
    .join('');
}
