import { NAME } from '../expression/characters.ts';
import { LIMITS } from '../expression/limits.ts';
import type { Piece, Traced } from '../expression/traced.ts';
import { isNumber } from '../expression/values.ts';
import { isEquation } from './heads.ts';
import {
  assignedIn,
  entriesOf,
  sortScript,
  type Assigned,
  type Routine,
  type Script,
} from './script-lines.ts';

const PROGRAM =
  /^ *(def \w+\(|function [^=\n]*=?[^=\n]*\(|import \w|from \S+ import|return\b(?! *=)|for [^=\n]+( in |=.*:)|[\w.]+(\[.*\])? *<-)|= *(@\(|lambda [\w, ]+:|function *\()/m;
const ASSIGNS_RATE = /(^|;) *(d\S+|\S+(dot|prime|new|next)\S*) *=/m;
/** What programmers call the rate of x, its next value, and, less surely, its rate again. */
const RATE = /^d_?(.+?)_?dt$|^(.+?)_?(?:dot|prime)$/;
const NEXT = /^(.+?)_?(?:new|next)$|^(?:new|next)_(.+)$/;
const SHORT_RATE = /^d_?(\p{L}.*)$/u;
const TIME = /^(t|times?|tt|_t?|~)$/i;
const START = /^(.+_?0|.*(init|start|state).*|yini|ic)$/i;

const wordsIn = ({ text }: Traced): string[] => text.match(new RegExp(NAME, 'gu')) ?? [];
const stemOf = (form: RegExp, name: string): string | undefined => form.exec(name)?.slice(1).find(Boolean);
const indexed = (name: string): RegExp =>
  new RegExp(`(?<![\\p{L}\\d_])${name} *[([] *(\\d+)(?: *, *[1:])? *[)\\]]`, 'u');

/** Entries of named collections, such as `p$r`, `p["r"]` and `p.r`, and R's names with dots. */
function plainNames(source: Traced): Traced {
  return source
    .replace(/\b\w+(?:\$(\w+)|\[\[?["'](\w+)["']\]\]?)/, (_, field, key) => [field, key])
    .replace(/\b(?:self|p|P|pars?|para?ms?)\.(?=[a-z])/i, '')
    .replace(/(?<=\b[a-z]\w*)\.(?=[a-z])/i, '_');
}

/** Takes lists apart, so that each assignment has one name and one value. An unpacked `x, y = z` becomes x = z[0], …. */
function oneByOne(assignments: Assigned[]): Assigned[] {
  return assignments.flatMap(({ target, value }): Assigned[] => {
    const [targets, values] = [entriesOf(target), entriesOf(value)];
    if (values.length && values.every(assignedIn)) return values.map((entry) => assignedIn(entry)!);
    if (targets.length === 1) return target.text === value.text ? [] : [{ target, value }];
    if (targets.length === values.length)
      return targets.map((each, index) => ({ target: each, value: values[index] }));
    return targets.map((each, index) => ({ target: each, value: value.becomes(value, `[${index}]`) }));
  });
}

/** Writes `z[0]` as a name: the one that the program gives that entry, or else `z0`. */
function withoutIndices(script: Script, lists: Set<string>, state?: string): Map<string, string[]> {
  const entryNames = new Map<string, string[]>();
  const codeOf = () => [
    ...script.assignments.flatMap(({ target, value }) => [target, value]),
    ...script.routines.flatMap(({ result }) => result ?? []),
  ];
  for (const list of lists) {
    const entry = indexed(list);
    const places = codeOf().flatMap(({ text }) =>
      [...text.matchAll(new RegExp(entry, 'gu'))].map((found) => +found[1]),
    );
    if (!places.length) continue;
    // Python counts from 0, and R and MATLAB from 1.
    const first = places.includes(0) ? 0 : 1;
    const names = Array.from(
      { length: Math.min(Math.max(...places), LIMITS.declarations) + 1 },
      (_, place) => `${list}${place}`,
    );
    script.assignments = script.assignments.filter(({ target, value }) => {
      const [whole, place] = entry.exec(value.text) ?? [];
      // `dxdt = z[1]` is an equation, and no name for that entry.
      const isRate =
        list === state &&
        (RATE.test(target.text) || NEXT.test(target.text) || /^d_?\D\d*$/.test(target.text));
      const isAlias = whole === value.text && /^\w+$/.test(target.text) && !isRate;
      if (isAlias) names[+place] = target.text;
      return !isAlias;
    });
    const rename = (code: Traced) => code.replace(entry, (all, place) => [names[+place.text] ?? all]);
    script.assignments = script.assignments.map(({ target, value }) => ({
      target: rename(target),
      value: rename(value),
    }));
    for (const routine of script.routines) routine.result &&= rename(routine.result);
    entryNames.set(list, names.slice(first));
  }
  return entryNames;
}

interface Equation extends Assigned {
  isMap: boolean;
}

/** The equations that the names of the assignments announce, as `dxdt`, `dx` and `x_next` do. */
function equationsByName(assignments: Assigned[]): Equation[] {
  const used = new Set(assignments.flatMap(({ value }) => wordsIn(value)));
  for (const form of [RATE, NEXT, SHORT_RATE]) {
    const equations = assignments.flatMap((from) => {
      const name = stemOf(form, from.target.text);
      const isDoubtful =
        form === SHORT_RATE && (isNumber(from.value.text) || !(used.has(name!) || /^\D\d*$/.test(name!)));
      return name && !isDoubtful
        ? [{ target: from.target.becomes(name), value: from.value, isMap: form === NEXT }]
        : [];
    });
    if (equations.length) return equations;
  }
  return [];
}

/** The equations of a function that returns its rates in the order of its state, as solvers want them. */
function equationsByPlace({ name, args }: Routine, rates: Traced[], variables: string[]): Equation[] {
  const isMap = rates.every(({ text }) => NEXT.test(text));
  const isFlow =
    args.some((arg) => TIME.test(arg)) || rates.every(({ text }) => RATE.test(text) || /^d\w+$/.test(text));
  if (!isMap && !isFlow)
    throw name.fail(
      'Does this function give rates, or next values? Call its results dxdt and dydt, or x_next and y_next.',
    );
  if (rates.length !== variables.length)
    throw rates[0].fail(
      `Expected a rate for each of ${variables.join(', ')}, with commas or semicolons between them.`,
    );
  return rates.map((value, index) => ({ target: value.slice(0, 0).becomes(variables[index]), value, isMap }));
}

/** The statements that the equations need, directly or through one another. */
function neededBy(roots: Traced[], definitions: Assigned[]): Assigned[] {
  const names = new Set(roots.flatMap(wordsIn));
  for (const name of names)
    for (const { target, value } of definitions)
      if (wordsIn(target)[0] === name) wordsIn(value).forEach((word) => names.add(word));
  return definitions.filter(({ target }) => names.has(wordsIn(target)[0]) && target.text !== 't');
}

/** The model in a program of Python, R or MATLAB, or in a few of its lines. Undefined for any other text. */
export function fromScript(source: Traced): Traced | undefined {
  const isProgram = PROGRAM.test(source.text);
  if (!isProgram && (!ASSIGNS_RATE.test(source.text) || source.text.split('\n').some(isEquation)))
    return undefined;
  if (source.text.length > LIMITS.pastedLength)
    throw source.fail(`A program may have at most ${LIMITS.pastedLength} characters.`);
  const script = sortScript(plainNames(source));
  script.assignments = oneByOne(script.assignments);
  const { routines, others } = script;

  // The model is the function of the time and a state. Any other is a helper.
  const takesState = ({ args }: Routine) => args.length > 1 && args.some((arg) => TIME.test(arg));
  const main =
    routines.find(takesState) ?? routines.findLast(({ result }) => result && entriesOf(result).length > 1);
  const isList = ({ value }: Assigned) => entriesOf(value).length > 1;
  const ofRates = script.assignments.map(
    ({ target }) => /^(\w+?)(?: *[([] *\d.*)?$/.exec(target.text)?.[1] ?? '',
  );
  const rateList = ofRates.find((name, index) => {
    const assigned = script.assignments[index];
    const isNamed =
      name === main?.output || name === main?.result?.text || RATE.test(name) || SHORT_RATE.test(name);
    return isNamed && (isList(assigned) || assigned.target.text !== name);
  });
  const state =
    main?.args.find((arg) => !TIME.test(arg) && arg !== rateList && arg !== 'self') ??
    (rateList && (stemOf(RATE, rateList) ?? stemOf(SHORT_RATE, rateList)));
  const lists = script.assignments.filter(isList).map(({ target }) => target.text);
  const listNames = [state ?? '', rateList ?? '', ...(main?.args ?? []), ...lists].filter((name) =>
    /^\w+$/.test(name),
  );
  const entryNames = withoutIndices(script, new Set(listNames), state);

  let definitions = script.assignments;
  const valueOf = (name?: string) => definitions.find(({ target }) => target.text === name)?.value;
  const result = valueOf(rateList) ?? (rateList ? undefined : (main?.result ?? valueOf(main?.output)));
  const rates = result
    ? entriesOf(result)
    : (entryNames.get(rateList ?? '') ?? []).flatMap((name) => valueOf(name) ?? []);
  const isScalar =
    rates.length === 1 &&
    definitions
      .concat({ target: rates[0], value: rates[0] })
      .some(({ value }) => wordsIn(value).includes(state!));
  const plainArgs = main?.args.filter((arg) => !TIME.test(arg)).slice(0, rates.length) ?? [];
  const variables =
    entryNames.get(state ?? '') ??
    (isScalar || (main && !takesState(main) && plainArgs.length) ? plainArgs : undefined);
  const byName = equationsByName(definitions);
  const equations: Equation[] =
    rates.length && variables
      ? equationsByPlace(main ?? { name: rates[0], args: ['t'] }, rates, variables)
      : byName;
  if (!equations.length && !isProgram) return undefined;
  // A rate stays a name of its own only where another formula uses it.
  const used = new Set(definitions.flatMap(({ value }) => wordsIn(value)));
  definitions = definitions.filter(
    (each) => used.has(each.target.text) || !equations.some(({ value }) => value === each.value),
  );

  // A list of numbers holds the start, or the values of the parameters that are unpacked from it.
  const names = equations.map(({ target }) => target.text);
  definitions = definitions.flatMap((each): Assigned[] => {
    const { target, value } = each;
    const values = entriesOf(value);
    const isStart = START.test(target.text) && values.length === names.length && values.length > 1;
    const targets = isStart
      ? names.map((name) => `${name}(0)`)
      : target.text !== state && entryNames.get(target.text);
    if (!targets || !values.every(({ text }) => isNumber(text)))
      return target.text === rateList ? [] : [each];
    return values
      .slice(0, targets.length)
      .map((entry, index) => ({ target: target.becomes(targets[index]), value: entry }));
  });
  for (const { name, args, result: value } of routines)
    if (value && name !== main?.name)
      definitions.push({ target: name.becomes(name, `(${args.join(',')})`), value });
  const roots = [
    ...equations.flatMap(({ target, value }) => [target, value, target.becomes(target, '0 ', target, '_0')]),
    ...others,
  ];

  const line = ({ target, value }: Assigned, mark = ''): Piece[] => [target, `${mark}=`, value, '\n'];
  const plain = source.becomes(
    ...equations.flatMap((equation) => line(equation, equation.isMap ? '(t+1)' : "'")),
    ...others.flatMap((other) => [other, '\n']),
    ...(isProgram ? neededBy(roots, definitions) : definitions).flatMap((each) => line(each)),
  );
  const clock = main?.args.find((arg) => /^(times?|tt)$/i.test(arg));
  // MATLAB and R count a run's steps from 1.
  const counted = plain.replace(/(?<=^\w+)[([]1[)\]](?==)/m, '(0)');
  return clock ? counted.replace(new RegExp(`\\b${clock}\\b`), 't') : counted;
}
