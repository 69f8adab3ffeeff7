import * as v from 'valibot';
import { strictKeys } from '../../shared/check-data.ts';
import * as part from './schema-parts.ts';

const { bounds, formula, pair, portrait, ranges, text, verification } = part;

const common = {
  id: v.pipe(
    v.string(),
    v.maxLength(60, 'at most 60 characters'),
    v.regex(/^[a-z\d]+(-[a-z\d]+)*$/, 'lower-case letters, digits and hyphens'),
  ),
  revision: part.ordinal,
  title: text,
  level: v.picklist(['warm-up', 'core', 'hard']),
  /** A model's name where an exercise is written, and its text once the exercise is read. */
  model: v.optional(v.string()),
  draw: v.optional(v.record(part.name, part.draw)),
  require: v.optional(v.array(v.string())),
  question: text,
  figure: v.optional(portrait),
  hints: v.pipe(v.array(text), v.minLength(1)),
  solution: text,
  verify: v.optional(v.lazy((written) => (Array.isArray(written) ? v.array(verification) : verification))),
};

const typed = <Value extends v.GenericSchema>(answer: Value) => ({
  ...common,
  answer,
  mistakes: v.pipe(v.array(strictKeys({ answer, reply: text })), v.minLength(1)),
});

/** The solver judges it. `example` is one right answer, and `counterexample` a plausible wrong one. */
const open = <Value extends v.GenericSchema>(example: Value) => ({
  ...common,
  model: v.string(),
  example,
  counterexample: example,
});

/** Relative. */
const tolerance = v.optional(v.pipe(part.positive, v.maxValue(0.2)));
/** The question's own expression, which is no answer. */
const given = v.optional(v.string());

const choice = v.pipe(
  strictKeys({
    text: v.optional(text),
    portrait: v.optional(portrait),
    /** True, or the condition under which this is the right one. */
    right: v.optional(v.union([v.boolean(), v.string()], 'true, false or a condition')),
    reply: text,
    /** The solver's name for the equilibrium that this choice describes. */
    kind: v.optional(v.string()),
  }),
  v.check((each) => Boolean(each.text ?? each.portrait), 'a choice with a text or a portrait'),
);

/** In a right order. `after` counts steps from 1; by default a step needs the one before it. */
const orderedSteps = v.pipe(
  v.array(strictKeys({ text, after: v.optional(v.array(part.ordinal)) })),
  v.minLength(2),
  v.checkItems(
    ({ after = [] }, index) => after.every((number) => number <= index),
    'a step that comes only after earlier steps, which count from 1',
  ),
);

const faultySteps = v.pipe(
  v.array(strictKeys({ text, faulty: v.optional(v.boolean()), reply: text })),
  v.minLength(2),
);

const parameterGoal = v.pipe(
  v.partial(
    strictKeys({ cycles: part.count, stable: v.boolean(), fails: v.picklist([1, 2, 3]), holds: v.string() }),
  ),
  v.check((goal) => Object.keys(goal).length > 0, 'cycles, stable, fails or holds'),
);

/** An exercise as its author writes it. Check data against it with `checkData`. */
export const exerciseSchema = v.variant('kind', [
  strictKeys({ kind: v.literal('number'), ...typed(formula), tolerance, given }),
  strictKeys({ kind: v.literal('point'), ...typed(pair), tolerance }),
  strictKeys({
    kind: v.literal('formula'),
    ...typed(formula),
    /** The names that the student may use, and where equality is tested. */
    variables: ranges,
    given,
  }),
  strictKeys({
    kind: v.literal('choice'),
    ...common,
    choices: v.pipe(v.array(choice), v.minLength(2), v.maxLength(26)),
  }),
  strictKeys({ kind: v.literal('order'), ...common, steps: orderedSteps }),
  strictKeys({ kind: v.literal('fault'), ...common, steps: faultySteps }),
  strictKeys({
    kind: v.literal('region'),
    ...open(v.pipe(v.array(pair), v.minLength(3))),
    goal: v.picklist(['traps', 'cycle']),
    encloses: v.optional(pair),
  }),
  strictKeys({
    kind: v.literal('dulac'),
    ...open(formula),
    bounds,
    /** Where the function must work. By default the open quadrant, if `bounds` begin at the origin. */
    domain: v.optional(v.picklist(['quadrant', 'bounds'])),
  }),
  strictKeys({ kind: v.literal('parameters'), ...open(part.formulas), free: ranges, goal: parameterGoal }),
  strictKeys({
    kind: v.literal('start'),
    ...open(pair),
    goal: v.picklist(['survives', 'dies', 'cycles', 'settles']),
    within: v.optional(bounds),
  }),
]);
