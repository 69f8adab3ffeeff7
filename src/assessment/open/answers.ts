import { parseExpression } from '../../solver/expression/parse.ts';
import { toText } from '../../solver/expression/text.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { along, type Point } from '../../solver/geometry.ts';
import type { System } from '../../solver/model/types.ts';
import type { Answers, OpenExercise, Variant } from '../exercise.ts';
import { expressionOf, pointOf, valuesOf, withoutDust } from '../formulas.ts';
import { planeOf } from './plane.ts';

export type OpenAnswer = Answers[OpenExercise['kind']];

export const FEWEST_CORNERS = 3;
export const MOST_CORNERS = 16;

const namesOf = ({ model, parameters }: System): string[] => [...model.variables, ...Object.keys(parameters)];

/** Reads a student's function. The drawn names that are not parameters are the author's own, and may give it away. */
export function readFunction(system: System, text: string): Expression {
  return parseExpression(text, { names: namesOf(system) });
}

function authorsAnswer(variant: Variant<OpenExercise>, which: 'example' | 'counterexample'): OpenAnswer {
  const { exercise, values } = variant;
  switch (exercise.kind) {
    case 'region':
      return exercise[which].map((place) => pointOf(place, values));
    case 'dulac':
      return toText(expressionOf(exercise[which], values, namesOf(planeOf(variant).system)));
    case 'parameters':
      return valuesOf(exercise[which], values);
    case 'start':
      return pointOf(exercise[which], values);
  }
}

export function exampleAnswer(variant: Variant<OpenExercise>): OpenAnswer {
  return authorsAnswer(variant, 'example');
}

export function counterexampleAnswer(variant: Variant<OpenExercise>): OpenAnswer {
  return authorsAnswer(variant, 'counterexample');
}

/** What the task shows before it is touched. Sliders and starts open on the counterexample, so that a nudge solves nothing. */
export function openingAnswer(variant: Variant<OpenExercise>): OpenAnswer {
  const { exercise } = variant;
  if (exercise.kind === 'dulac') return '';
  if (exercise.kind !== 'region') return counterexampleAnswer(variant);
  const { x, y } = planeOf(variant).window;
  const at = (across: number, up: number): Point => [
    withoutDust(along(x, across)),
    withoutDust(along(y, up)),
  ];
  return [at(0.2, 0.2), at(0.6, 0.2), at(0.6, 0.6), at(0.2, 0.6)];
}
