import * as v from 'valibot';
import { strictKeys } from '../../shared/check-data.ts';
import { ANSWER_KEYS, mistakenFormulas, mistakenPoints, stages } from './schema-answers.ts';
import * as part from './schema-parts.ts';

const { bounds, formula, pair, portrait, ranges, text } = part;

const asking = {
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
  /** Rows of numbers that belong together. A draw begins with one of them. */
  table: v.optional(part.table),
  draw: v.optional(v.record(part.name, part.draw)),
  require: v.optional(v.array(v.string())),
  /** Why one answer must be right in most draws. A teacher who picks the exercise is told. */
  sameAnswer: v.optional(text),
  question: text,
  figure: v.optional(portrait),
  hints: v.pipe(v.array(text), v.minLength(1)),
  solution: text,
};

/** The keys of a question with one answer. `help` holds the stages that a student can ask for. */
const common = { ...asking, help: v.optional(stages), verify: part.verifications };

/** The solver judges it. `example` is one right answer, and `counterexample` a plausible wrong one. */
const open = <Value extends v.GenericSchema>(example: Value) => ({
  ...common,
  model: v.string(),
  example,
  counterexample: example,
});

/** The condition on the draw under which a step is shown. Without one it always is. */
const when = v.optional(v.string());

/** In a right order. `after` counts steps from 1; by default a step needs the one before it. */
const orderedSteps = v.pipe(
  v.array(strictKeys({ text, when, after: v.optional(v.array(part.ordinal)) })),
  v.minLength(2),
  v.checkItems(
    ({ after = [] }, index) => after.every((number) => number <= index),
    'a step that comes only after earlier steps, which count from 1',
  ),
);

const faultySteps = v.pipe(
  v.array(strictKeys({ text, when, faulty: v.optional(v.boolean()), reply: text })),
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
  strictKeys({ kind: v.literal('number'), ...common, ...ANSWER_KEYS.number, mistakes: mistakenFormulas }),
  strictKeys({ kind: v.literal('point'), ...common, ...ANSWER_KEYS.point, mistakes: mistakenPoints }),
  strictKeys({
    kind: v.literal('formula'),
    ...common,
    ...ANSWER_KEYS.formula,
    mistakes: mistakenFormulas,
  }),
  strictKeys({ kind: v.literal('choice'), ...common, ...ANSWER_KEYS.choice }),
  strictKeys({ kind: v.literal('stages'), ...asking, stages }),
  strictKeys({ kind: v.literal('order'), ...common, steps: orderedSteps }),
  strictKeys({ kind: v.literal('fault'), ...common, steps: faultySteps }),
  strictKeys({
    kind: v.literal('region'),
    ...open(v.pipe(v.array(pair), v.minLength(3))),
    goal: v.picklist(['traps', 'cycle']),
    encloses: v.optional(pair),
    excludes: v.optional(pair),
  }),
  strictKeys({
    kind: v.literal('dulac'),
    ...open(formula),
    bounds,
    /** Where the function must work. By default the open quadrant, if `bounds` begin at the origin. */
    domain: v.optional(v.picklist(['quadrant', 'bounds'])),
    /** Refuses the parameters' names, where one formula in them would answer every draw. */
    hidesParameters: v.optional(v.boolean()),
  }),
  strictKeys({ kind: v.literal('parameters'), ...open(part.formulas), free: ranges, goal: parameterGoal }),
  strictKeys({
    kind: v.literal('start'),
    ...open(pair),
    goal: v.picklist(['survives', 'dies', 'cycles', 'settles']),
    within: v.optional(bounds),
  }),
]);
