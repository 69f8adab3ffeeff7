import * as v from 'valibot';
import { strictKeys } from '../../shared/check-data.ts';
import * as part from './schema-parts.ts';

const { formula, name, pair, portrait, ranges, text } = part;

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

/** The keys of the answers that an exercise and a stage can both ask for. */
export const ANSWER_KEYS = {
  number: { answer: formula, tolerance, given },
  point: { answer: pair, tolerance },
  /** `variables` are the names that the student may use, and where equality is tested. */
  formula: { answer: formula, variables: ranges, given },
  choice: { choices: v.pipe(v.array(choice), v.minLength(2), v.maxLength(26)) },
};

const mistakesOf = <Value extends v.GenericSchema>(answer: Value) =>
  v.pipe(v.array(strictKeys({ answer, reply: text })), v.minLength(1));

export const mistakenFormulas = mistakesOf(formula);
export const mistakenPoints = mistakesOf(pair);

const MOST_STAGES = 16;
/** More do not fit side by side on a phone. */
const MOST_COLUMNS = 3;
const MOST_NUMBERS = 8;

const listOf = <Entry extends v.GenericSchema>(entry: Entry, most: number) =>
  v.pipe(v.array(entry), v.minLength(1), v.maxLength(most));
const rowsOf = <Entry extends v.GenericSchema>(entry: Entry) =>
  v.pipe(
    listOf(listOf(entry, MOST_COLUMNS), MOST_COLUMNS),
    v.check((rows) => rows.every((row) => row.length === rows[0].length), 'rows of one length'),
  );

const asked = { text, weight: v.optional(part.positive), verify: part.verifications };

/** `name` and `samples` give later stages the answer, which is the student's own when a slip is carried forward. */
const stage = v.variant('kind', [
  strictKeys({ kind: v.optional(v.undefined()), text }),
  strictKeys({
    kind: v.literal('number'),
    ...asked,
    ...ANSWER_KEYS.number,
    name: v.optional(name),
    mistakes: v.optional(mistakenFormulas),
  }),
  strictKeys({
    kind: v.literal('point'),
    ...asked,
    ...ANSWER_KEYS.point,
    name: v.optional(v.array(name)),
    mistakes: v.optional(mistakenPoints),
  }),
  strictKeys({
    kind: v.literal('formula'),
    ...asked,
    ...ANSWER_KEYS.formula,
    /** Names for the formula's values at these values of its variables. */
    samples: v.optional(v.record(name, v.record(name, v.pipe(v.number(), v.finite())))),
    mistakes: v.optional(mistakenFormulas),
  }),
  strictKeys({
    kind: v.literal('numbers'),
    ...asked,
    labels: v.array(text),
    answer: listOf(formula, MOST_NUMBERS),
    name: v.optional(v.array(name)),
    tolerance,
  }),
  strictKeys({
    kind: v.literal('matrix'),
    ...asked,
    answer: rowsOf(formula),
    name: v.optional(rowsOf(name)),
    tolerance,
  }),
  strictKeys({ kind: v.literal('choice'), ...asked, ...ANSWER_KEYS.choice }),
]);

export const stages = v.pipe(
  listOf(stage, MOST_STAGES),
  v.check((all) => all.some(({ kind }) => kind), 'at least one stage with a kind and an answer'),
);
