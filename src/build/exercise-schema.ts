import { z } from 'astro/zod';
import { LAYERS } from '../figures/settings/defaults.ts';

const formula = z.union([z.number(), z.string().min(1)], 'Expected a number or a formula');
const place = z.tuple([formula, formula]);
const bounds = z.strictObject({ x: place, y: place });
const name = z.string().regex(/^\p{L}[\p{L}\d_]*$/u, 'Expected a name, such as a0');
const formulas = z.record(name, formula);
const ranges = z
  .record(name, place)
  .refine((all) => Object.keys(all).length > 0, 'Expected at least one range');
// YAML reads a text such as 2 as a number.
const text = z.union(
  [z.string().trim().min(1), z.number().transform(String)],
  'Expected text; put it in quotes',
);

const portrait = z.strictObject({
  model: z.string().optional(),
  set: formulas.optional(),
  layers: z.array(z.enum(LAYERS)).optional(),
  bounds: bounds.optional(),
  starts: z.array(place).optional(),
  marks: z.array(z.record(z.string(), z.unknown())).optional(),
  duration: z.number().positive().optional(),
});

/** How the solver reaches the same answer. Only the course's tests read it. */
const verification = z.strictObject({
  value: z.union([formula, place]).optional(),
  /** What `value` must equal, where that is not the answer. */
  equals: z.union([formula, place]).optional(),
  model: z.string().optional(),
  set: formulas.optional(),
  bounds: bounds.optional(),
  at: place.optional(),
  scan: ranges.optional(),
  find: z.string().optional(),
  index: z.int().nonnegative().optional(),
  field: place.optional(),
  dulac: formula.optional(),
  run: z.strictObject({ from: place, time: formula }).optional(),
  cycle: z.literal(true).optional(),
});

const range = z.strictObject({ from: formula, to: formula, step: formula.optional() });

const common = z.strictObject({
  id: z
    .string()
    .max(60)
    .regex(/^[a-z\d]+(-[a-z\d]+)*$/, 'Expected lower-case letters, digits and hyphens'),
  revision: z.int().positive(),
  title: text,
  level: z.enum(['warm-up', 'core', 'hard']),
  model: z.string().optional(),
  draw: z
    .record(
      name,
      z.union([formula, z.array(formula).min(1), range], 'Expected a list, { from, to, step } or a formula'),
    )
    .optional(),
  require: z.array(z.string()).optional(),
  question: text,
  figure: portrait.optional(),
  hints: z.array(text).min(1),
  solution: text,
  verify: z.union([verification.transform((one) => [one]), z.array(verification)]).optional(),
});

const typed = <Value extends z.ZodType>(answer: Value) =>
  common.extend({ answer, mistakes: z.array(z.strictObject({ answer, reply: text })).min(1) });

const open = <Value extends z.ZodType>(example: Value) =>
  common.extend({ model: z.string(), example, counterexample: example });

const tolerance = z.number().positive().max(0.2).optional();
const given = z.string().optional();

const choice = z
  .strictObject({
    text: text.optional(),
    portrait: portrait.optional(),
    right: z.union([z.boolean(), z.string()]).optional(),
    reply: text,
    kind: z.string().optional(),
  })
  .refine((each) => each.text ?? each.portrait, 'A choice needs a text or a portrait');

const orderedSteps = z
  .array(z.strictObject({ text, after: z.array(z.int().positive()).optional() }))
  .min(2)
  .refine(
    (steps) => steps.every(({ after = [] }, index) => after.every((number) => number <= index)),
    'A step can only come after earlier steps, which count from 1',
  );

const parameterGoal = z
  .strictObject({
    cycles: z.int().nonnegative().optional(),
    stable: z.boolean().optional(),
    fails: z.literal([1, 2, 3]).optional(),
    holds: z.string().optional(),
  })
  .refine((goal) => Object.keys(goal).length > 0, 'Expected cycles, stable, fails or holds');

export const exerciseSchema = z.discriminatedUnion('kind', [
  typed(formula).extend({ kind: z.literal('number'), tolerance, given }),
  typed(place).extend({ kind: z.literal('point'), tolerance }),
  typed(formula).extend({ kind: z.literal('formula'), variables: ranges, given }),
  common.extend({ kind: z.literal('choice'), choices: z.array(choice).min(2).max(26) }),
  common.extend({ kind: z.literal('order'), steps: orderedSteps }),
  common.extend({
    kind: z.literal('fault'),
    steps: z.array(z.strictObject({ text, faulty: z.boolean().optional(), reply: text })).min(2),
  }),
  open(z.array(place).min(3)).extend({
    kind: z.literal('region'),
    goal: z.enum(['traps', 'cycle']),
    encloses: place.optional(),
  }),
  open(formula).extend({
    kind: z.literal('dulac'),
    bounds,
    domain: z.enum(['quadrant', 'bounds']).optional(),
  }),
  open(formulas).extend({ kind: z.literal('parameters'), free: ranges, goal: parameterGoal }),
  open(place).extend({
    kind: z.literal('start'),
    goal: z.enum(['survives', 'dies', 'cycles', 'settles']),
    within: bounds.optional(),
  }),
]);

export type Verification = z.infer<typeof verification>;
