import { num } from '../solver/expression/build.ts';
import { toText } from '../solver/expression/text.ts';
import type { Point } from '../solver/geometry.ts';
import { compareNumbers, formulaComparer } from './compare.ts';
import { modelOf } from './draw.ts';
import type {
  Answer,
  ChoiceExercise,
  FaultExercise,
  Formula,
  OpenExercise,
  Place,
  TypedExercise,
  Variant,
} from './exercise.ts';
import { expressionOf, pointOf, valueOf, valuesOf } from './formulas.ts';
import { exactForm, rounded, tidy } from './tidy.ts';

const numberText = (value: number): string => toText(exactForm(value) ?? num(rounded(value, 10)));
const pointText = (point: Point): string => `(${point.map(numberText).join(', ')})`;

/** The index of the right choice, or of the faulty step. */
export function rightIndex({ exercise, values }: Variant<ChoiceExercise | FaultExercise>): number {
  const flags =
    exercise.kind === 'fault'
      ? exercise.steps.map(({ faulty }) => Boolean(faulty))
      : exercise.choices.map(({ right }) =>
          Boolean(typeof right === 'string' ? valueOf(right, values) : right),
        );
  const count = flags.filter(Boolean).length;
  if (count !== 1)
    throw new Error(`Exactly one must be the answer, but ${count} are, with ${JSON.stringify(values)}.`);
  return flags.indexOf(true);
}

/** An author's answer, mistake or example as a student would give it. */
function asAnswer(exercise: TypedExercise | OpenExercise, { values }: Variant, written: unknown): Answer {
  const formulaText = (names: string[]) => toText(tidy(expressionOf(written as Formula, values, names)));
  switch (exercise.kind) {
    case 'number':
      return numberText(valueOf(written as Formula, values));
    case 'point':
      return pointText(pointOf(written as Place, values));
    case 'formula':
      return formulaText(Object.keys(exercise.variables));
    case 'dulac':
      return formulaText(modelOf(exercise.model).variables);
    case 'region':
      return (written as Place[]).map((corner) => pointOf(corner, values));
    case 'parameters':
      return valuesOf(written as Record<string, Formula>, values);
    case 'start':
      return pointOf(written as Place, values);
  }
}

export function rightAnswer(variant: Variant): Answer {
  const { exercise } = variant;
  if (exercise.kind === 'order') return [...exercise.steps.keys()];
  if (exercise.kind === 'choice' || exercise.kind === 'fault') return rightIndex({ ...variant, exercise });
  return asAnswer(exercise, variant, 'answer' in exercise ? exercise.answer : exercise.example);
}

/** The plausible wrong answers, without the mistakes that happen to give the right one, or none, in this draw. */
export function wrongAnswers(variant: Variant): Answer[] {
  const { exercise, order, values } = variant;
  if (exercise.kind === 'order') return [order];
  if (exercise.kind === 'choice' || exercise.kind === 'fault')
    return order.filter((index) => index !== rightAnswer(variant));
  if ('counterexample' in exercise) return [asAnswer(exercise, variant, exercise.counterexample)];

  const numbersOf = (written: Formula | Place) => [written].flat().map((each) => valueOf(each, values));
  function differs(written: Formula | Place): boolean {
    const typed = exercise as TypedExercise;
    if (typed.kind === 'formula') {
      const mistake = expressionOf(written as Formula, values, Object.keys(typed.variables));
      const compare = formulaComparer({ ...variant, exercise: typed }, mistake);
      return compare(written as Formula) === 'right' && compare(typed.answer) !== 'right';
    }
    const [numbers, expected] = [numbersOf(written), numbersOf(typed.answer)];
    const agreements = numbers.map((value, axis) => compareNumbers(value, expected[axis], typed.tolerance));
    return numbers.every(Number.isFinite) && agreements.some((agreement) => agreement !== 'right');
  }
  return exercise.mistakes
    .filter(({ answer }) => differs(answer))
    .map(({ answer }) => asAnswer(exercise, variant, answer));
}

/** One line of plain text for an answer key. Choices get letters and steps numbers, in the order shown. */
export function answerAsText({ exercise, order }: Variant, answer: Answer): string {
  switch (exercise.kind) {
    case 'choice':
      return String.fromCharCode(65 + order.indexOf(answer as number));
    case 'fault':
      return `Step ${(answer as number) + 1}`;
    case 'order':
      return (answer as number[]).map((step) => order.indexOf(step) + 1).join(', ');
    case 'region':
      return (answer as Point[]).map(pointText).join(', ');
    case 'start':
      return pointText(answer as Point);
    case 'parameters':
      return Object.entries(answer)
        .map(([name, value]) => `${name} = ${numberText(value)}`)
        .join(', ');
    default:
      return answer as string;
  }
}
