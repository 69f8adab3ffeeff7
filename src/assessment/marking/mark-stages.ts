import { evaluateExactly } from '../exercise/formulas.ts';
import type {
  FieldExercise,
  Mark,
  Stage,
  StagedExercise,
  StageMark,
  Variant,
  Verdict,
} from '../exercise/exercise.ts';
import { readExpression, readNumber, readPoint } from '../exercise/read-answer.ts';
import { namedValues, namesOf } from '../exercise/stage-values.ts';
import { fieldsOf, isAsked, isEmpty, sharesOf } from '../exercise/stages.ts';

type Values = Record<string, number>;
type Field = Variant<FieldExercise>;
type MarkField = (field: Field, answer: unknown) => Mark;

/** An answer that is right but rounded too far earns half. */
const SHARES: Partial<Record<Verdict, number>> = { right: 1, coarse: 0.5 };

/** The part of its points that a marked answer earns. */
export const shareOf = (mark?: Mark): number => mark?.share ?? (mark && SHARES[mark.verdict]) ?? 0;

/** The values that a readable entry gives its stage's names. */
function typedValues(stage: Stage, field: Field, entry: string): number[] {
  if (stage.kind === 'point') return readPoint(field, entry);
  if (stage.kind !== 'formula') return [readNumber(field, entry)];
  const formula = readExpression(field, entry);
  return Object.values(stage.samples ?? {}).map((at) => evaluateExactly(formula, { ...field.values, ...at }));
}

/** The student's own working so far. Either may be what a later answer was computed from. */
interface Working {
  /** Exact wherever an answer was right, or followed from the earlier ones. */
  exact: Values;
  /** As typed, with its roundings. */
  typed: Values;
}

/** The best mark of an entry: against the right values, and then against the student's own. */
function markEntry(field: Field, entry: unknown, working: Working, mark: MarkField): [Mark, Values] {
  let best: [Mark, Values] = [mark(field, entry), field.values];
  if (['right', 'unreadable'].includes(best[0].verdict)) return best;
  for (const values of [working.exact, working.typed]) {
    if (Object.keys(values).every((name) => Object.is(values[name], field.values[name]))) continue;
    try {
      const own = mark({ ...field, values }, entry);
      // A second slip is diagnosed against the student's own working too.
      const isSecondSlip = values === working.exact && best[0].verdict === 'wrong';
      if (isSecondSlip || shareOf(own) > shareOf(best[0])) best = [{ ...own, isCarried: true }, values];
    } catch {
      // A slip may leave a later stage without an answer, as when no choice fits a trace of 0.
    }
  }
  return best;
}

/** Marks one stage, and adds its values to the working. */
function markStage(
  stage: Stage,
  fields: Field[],
  entries: unknown[],
  working: Working,
  mark: MarkField,
): StageMark {
  const before = { exact: { ...working.exact }, typed: { ...working.typed } };
  // Where a field is left empty, the student is taken to have worked it out.
  Object.assign(working.exact, namedValues(stage, before.exact));
  Object.assign(working.typed, namedValues(stage, before.typed));
  const marks = fields.map((field, place) => {
    if (isEmpty(entries[place])) return undefined;
    const [best, values] = markEntry(field, entries[place], before, mark);
    const names = fields.length > 1 ? namesOf(stage).slice(place, place + 1) : namesOf(stage);
    if (best.verdict === 'unreadable' || names.length === 0) return best;
    const [typed, exact] = [typedValues(stage, field, entries[place] as string), namedValues(stage, values)];
    for (const [index, name] of names.entries()) {
      working.typed[name] = typed[index];
      working.exact[name] = best.verdict === 'right' ? exact[name] : typed[index];
    }
    return best;
  });
  return { fields: marks, share: marks.reduce((sum, each) => sum + shareOf(each) / marks.length, 0) };
}

function describe(stages: Stage[], marks: StageMark[]): Pick<Mark, 'verdict' | 'reply'> {
  const unread = marks.findIndex(({ fields }) => fields.some((each) => each?.verdict === 'unreadable'));
  if (unread >= 0) {
    const place = stages.length > 1 ? `An answer in stage ${unread + 1}` : 'The answer';
    return { verdict: 'unreadable', reply: `${place} cannot be read.` };
  }
  const asked = marks.filter((_, index) => isAsked(stages[index]));
  const fields = asked.flatMap((stage) => stage.fields);
  if (!fields.some(Boolean)) return { verdict: 'unreadable', reply: 'Fill in an answer first.' };
  if (fields.every((each) => shareOf(each) === 1)) return { verdict: 'right', reply: '' };
  const right = asked.filter((stage) => stage.fields.every((each) => shareOf(each) === 1)).length;
  return {
    verdict: asked.some(({ share }) => share > 0) ? 'partial' : 'wrong',
    reply: asked.length > 1 ? `Stages right so far: ${right} of ${asked.length}.` : '',
  };
}

/** An entry that follows from the student's own earlier answers earns its marks, so a slip costs only once. */
export function markStages(variant: Variant<StagedExercise>, answer: unknown, mark: MarkField): Mark {
  const { stages } = variant.exercise;
  const listAt = (list: unknown): unknown[] => (Array.isArray(list) ? list : []);
  const working = { exact: { ...variant.values }, typed: { ...variant.values } };
  const marks = stages.map((stage, index) =>
    markStage(stage, fieldsOf(variant, index), listAt(listAt(answer)[index]), working, mark),
  );
  const summary = describe(stages, marks);
  const share = sharesOf(stages).reduce((sum, worth, index) => sum + worth * marks[index].share, 0);
  // What cannot be read uses no attempt, so it must bring no verdicts on the rest.
  if (summary.verdict === 'unreadable')
    for (const stage of marks)
      stage.fields = stage.fields.map((each) => (each?.verdict === 'unreadable' ? each : undefined));
  return { ...summary, share: summary.verdict === 'right' ? 1 : share, stages: marks };
}
