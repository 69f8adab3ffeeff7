import type { Formula, Stage } from './exercise.ts';
import { valueOf } from './formulas.ts';

type Values = Record<string, number>;

/** One formula or name, a list, or the rows of a matrix, as one list in reading order. */
export const entriesOf = <Entry extends Formula>(nested: Entry | Entry[] | Entry[][] = []): Entry[] =>
  [nested].flat(2) as Entry[];

/** The names under which later stages use this one's answer. */
export function namesOf(stage: Stage): string[] {
  if (stage.kind === 'formula') return Object.keys(stage.samples ?? {});
  return 'answer' in stage ? entriesOf<string>(stage.name) : [];
}

/** What a stage's right answer gives those names, if the names before it have these values. */
export function namedValues(stage: Stage, values: Values): Values {
  const valueNamed = (name: string, index: number): number => {
    if (stage.kind === 'formula') return valueOf(stage.answer, { ...values, ...stage.samples![name] });
    return 'answer' in stage ? valueOf(entriesOf<Formula>(stage.answer)[index], values) : NaN;
  };
  return Object.fromEntries(namesOf(stage).map((name, index) => [name, valueNamed(name, index)]));
}

/** The values, with those that the right answers to all these stages give. */
export const withStageValues = (stages: Stage[], values: Values): Values =>
  stages.reduce((known, stage) => ({ ...known, ...namedValues(stage, known) }), values);
