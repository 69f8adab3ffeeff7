import type { InferInput } from 'valibot';
import { modelOf } from '../exercise/draw.ts';
import type { Exercise, Variant } from '../exercise/exercise.ts';
import type { exerciseSchema } from '../exercise/schema.ts';
import type { OwnExercise, Problem } from './schema.ts';
import { KINDS, suggestedWording } from './wording.ts';

type Written = InferInput<typeof exerciseSchema>;
type Setting = Problem & Pick<OwnExercise, 'window'>;

const GOALS = { stable: { stable: true }, unstable: { stable: false }, cycle: { cycles: 1 } };

/** The keys that depend on what is asked. What the solver found is named answer1, answer2 and so on. */
function keysOf({ ask, model, window }: Setting) {
  const place: [string, string] = ['answer1', 'answer2'];
  const figure = { bounds: window };
  const mistake = <Value>(answer: Value, reply: string) => [{ answer, reply }];
  switch (ask.kind) {
    case 'equilibrium':
      return {
        kind: 'point',
        answer: place,
        mistakes: mistake([0, 0], 'There both species are absent.'),
        verify: { at: place, value: ['x', 'y'] },
      };
    case 'kind':
      return {
        kind: 'choice',
        choices: Object.entries(KINDS).map(([kind, reply], index) => ({
          text: `${kind.startsWith('u') ? 'An' : 'A'} ${kind}`,
          right: `answer3 == ${index}`,
          reply,
          kind,
        })),
        verify: { at: place },
      };
    case 'threshold':
      return {
        kind: 'number',
        answer: 'answer1',
        mistakes: mistake(ask.range[1], 'That is only the end of the range.'),
        verify: { scan: { [ask.name]: ask.range }, find: ask.find, value: ask.name, bounds: window },
      };
    case 'period':
      return {
        kind: 'number',
        answer: 'answer1',
        mistakes: mistake('answer1/2', 'A period is a whole lap: from one peak to the next peak.'),
        verify: { cycle: true, value: 'period', bounds: window },
      };
    case 'region':
      return {
        kind: 'region',
        goal: 'traps',
        figure,
        encloses: place,
        example: [
          [0, 0],
          ['answer3', 0],
          ['answer3', 'answer4'],
          [0, 'answer5'],
        ],
        counterexample: [
          [0, 0],
          ['answer1', 0],
          [0, 'answer2'],
        ],
      };
    case 'dulac': {
      const [x, y] = modelOf(model).variables;
      return { kind: 'dulac', bounds: window, example: `${x}^answer1*${y}^answer2`, counterexample: 0 };
    }
    case 'parameters':
      return {
        kind: 'parameters',
        figure,
        free: { [ask.name]: ask.range },
        goal: GOALS[ask.goal],
        example: { [ask.name]: 'answer1' },
        counterexample: { [ask.name]: 'answer2' },
      };
    case 'start':
      return {
        kind: 'start',
        figure,
        goal: ask.goal,
        example: place,
        counterexample: ['answer3', 'answer4'],
      };
    default:
      return {
        kind: ask.kind,
        answer: ask.formula,
        mistakes: mistake(`-(${ask.formula})`, 'Check the sign.'),
        ...(ask.kind === 'formula' && { variables: { [ask.name]: ask.range } }),
      };
  }
}

/** A version's numbers by name. */
export function rowOf({ ranges }: Problem, version: number[]): Record<string, number> {
  return Object.fromEntries(
    version.map((value, index) => [ranges[index]?.name ?? `answer${index - ranges.length + 1}`, value]),
  );
}

/** The exercise as an author of the course would write it, with the model's text in the place of its name. */
export function writtenForm(own: OwnExercise): Written {
  const { id, revision, title, model, ask } = own;
  const suggested = suggestedWording(ask);
  // The parameter that is asked for has no value to show.
  const filled = (text: string): string =>
    ask.kind === 'threshold' ? text.replace(/\{\{\s*equations\s*\}\}/g, `{{equations: ${ask.name}}}`) : text;
  return {
    id,
    revision,
    title,
    level: 'core',
    model,
    question: filled(own.question),
    hints: [filled(own.hint.trim() || suggested.hint)],
    solution: filled(own.solution.trim() || suggested.solution),
    ...keysOf(own),
    table: own.versions.map((version) => rowOf(own, version)),
  } as Written;
}

/** From here on it is drawn, marked, printed and packed as the course's exercises are. */
export function buildExercise(own: OwnExercise): Exercise {
  return { ...writtenForm(own), lesson: '' } as Exercise;
}

/** What a student with one version is asked, without any texts. */
export function variantOf(setting: Setting, version: number[]): Variant {
  const { model } = setting;
  const { parameters } = modelOf(model);
  const values = { ...parameters, ...rowOf(setting, version) };
  const set = Object.fromEntries(Object.keys(parameters).map((name) => [name, values[name]]));
  const exercise = { model, question: '', ...keysOf(setting) } as Exercise;
  return {
    exercise,
    seed: 0,
    values,
    set,
    order: exercise.kind === 'choice' ? [...exercise.choices.keys()] : [],
  };
}
