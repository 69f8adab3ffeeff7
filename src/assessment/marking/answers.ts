import { num } from '../../solver/expression/build.ts';
import { toText } from '../../solver/expression/text.ts';
import type { Point } from '../../solver/numerics/geometry.ts';
import { compareNumbers, formulaComparer } from './compare.ts';
import type {
  Answer,
  ChoiceExercise,
  FaultExercise,
  Formula,
  FormulaPoint,
  StagedAnswer,
  TypedExercise,
  Variant,
} from '../exercise/exercise.ts';
import { substituteValues, evaluatePoint, valueOf } from '../exercise/formulas.ts';
import { counterexampleAnswer, exampleAnswer } from '../open/answers.ts';
import { mapFields } from '../exercise/stages.ts';
import { exactForm, rounded, tidy } from '../exercise/tidy.ts';

const numberText = (value: number): string => toText(exactForm(value) ?? num(rounded(value, 10)));
const pointText = (point: Point): string => `(${point.map(numberText).join(', ')})`;

/** The index of the right choice, or of the faulty step. */
export function rightIndex({ exercise, values, order }: Variant<ChoiceExercise | FaultExercise>): number {
  const flags =
    exercise.kind === 'fault'
      ? exercise.steps.map(({ faulty }, index) => Boolean(faulty) && order.includes(index))
      : exercise.choices.map(({ right }) =>
          Boolean(typeof right === 'string' ? valueOf(right, values) : right),
        );
  const count = flags.filter(Boolean).length;
  if (count !== 1)
    throw new Error(`Exactly one must be the answer, but ${count} are, with ${JSON.stringify(values)}.`);
  return flags.indexOf(true);
}

/** An author's answer or mistake as a student would type it. */
function asTyped(exercise: TypedExercise, { values }: Variant, written: Formula | FormulaPoint): string {
  if (Array.isArray(written)) return pointText(evaluatePoint(written, values));
  if (exercise.kind !== 'formula') return numberText(valueOf(written, values));
  return toText(tidy(substituteValues(written, values, Object.keys(exercise.variables))));
}

export function rightAnswer(variant: Variant): Answer {
  const { exercise } = variant;
  if (exercise.kind === 'stages') return mapFields({ ...variant, exercise }, rightAnswer) as StagedAnswer;
  if (exercise.kind === 'order') return [...variant.order].sort((a, b) => a - b);
  if (exercise.kind === 'choice' || exercise.kind === 'fault') return rightIndex({ ...variant, exercise });
  return 'answer' in exercise
    ? asTyped(exercise, variant, exercise.answer)
    : exampleAnswer({ ...variant, exercise });
}

/** The plausible wrong answers, without the mistakes that happen to give the right one, or none, in this draw. Each stage has its own. */
export function wrongAnswers(variant: Variant): Answer[] {
  const { exercise, order, values } = variant;
  if (exercise.kind === 'stages') return [];
  if (exercise.kind === 'order') return [order];
  if (exercise.kind === 'choice' || exercise.kind === 'fault')
    return order.filter((index) => index !== rightAnswer(variant));
  if ('counterexample' in exercise) return [counterexampleAnswer({ ...variant, exercise })];

  const numbersOf = (written: Formula | FormulaPoint) =>
    [written].flat().map((each) => valueOf(each, values));
  function differs(written: Formula | FormulaPoint): boolean {
    const typed = exercise as TypedExercise;
    if (typed.kind === 'formula') {
      const mistake = substituteValues(written as Formula, values, Object.keys(typed.variables));
      const compare = formulaComparer({ ...variant, exercise: typed }, mistake);
      return compare(written as Formula) === 'right' && compare(typed.answer) !== 'right';
    }
    const [numbers, expected] = [numbersOf(written), numbersOf(typed.answer)];
    const agreements = numbers.map((value, axis) => compareNumbers(value, expected[axis], typed.tolerance));
    return numbers.every(Number.isFinite) && agreements.some((agreement) => agreement !== 'right');
  }
  return exercise.mistakes
    .filter(({ answer }) => differs(answer))
    .map(({ answer }) => asTyped(exercise, variant, answer));
}

/** One line of plain text for an answer key. Choices and steps to order get letters, in the order shown. */
export function answerAsText(variant: Variant, answer: Answer): string {
  const { exercise, order } = variant;
  const letterOf = (index: number): string => String.fromCharCode(65 + order.indexOf(index));
  switch (exercise.kind) {
    case 'choice':
      return letterOf(answer as number);
    case 'stages':
      return mapFields({ ...variant, exercise }, (field, index, place) => {
        const entry = (answer as StagedAnswer)[index]?.[place] ?? '';
        return entry === '' ? entry : answerAsText(field, entry);
      })
        .flat()
        .join('; ');
    case 'fault':
      return `Step ${order.indexOf(answer as number) + 1}`;
    case 'order':
      return (answer as number[]).map(letterOf).join(', ');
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
