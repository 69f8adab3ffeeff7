import { closerOf, maskBrackets } from '../expression/brackets.ts';
import type { Traced } from '../expression/traced.ts';
import { EQUALS, isEquation } from './heads.ts';

export interface Assigned {
  target: Traced;
  value: Traced;
}

/** A function of a program. `result` is what it returns, where that can be told. */
export interface Routine {
  name: Traced;
  args: string[];
  /** In MATLAB, the name that holds the result. */
  output?: string;
  result?: Traced;
}

/** A program in Python, R or MATLAB, sorted by kind of statement. */
export interface Script {
  assignments: Assigned[];
  routines: Routine[];
  /** Lines for the model's own reader: its statements, and whatever it should refuse at its place. */
  others: Traced[];
}

const OWN_STATEMENT = /^(@|!|(p|par\w*|i|init\w*|number|aux) +[^ =(,<]|global +[-+]?[01] )/i;
/** What runs or draws a model, and says nothing about it. */
const SCAFFOLDING =
  /^((import|from|for|global|clear|clc|close|hold|grid|figure|end|endfunction|using)\b(?! *(=|<-))|[\w.:]+ *\(_*\)( *\+ *[\w.]+\(_*\))*$|if __name__|\[_*\] *= *ode\d)/;
const HEADERS = [
  /^def +(?<name>\w+) *\((?<args>[^()]*)\)[^:]*:(?<rest>[^]*)/d,
  /^function +(?:\[? *(?<output>\w+) *\]? *= *)?(?<name>\w+)!? *\((?<args>[^()]*)\)/d,
  /^(?<name>[\w.]+) *= *(?:function|@) *\((?<args>[^()]*)\)(?<result>[^]*)/d,
  /^(?<name>\w+) *= *lambda (?<args>[^:]*):(?<result>[^]*)/d,
];

/** As in `return(list(c(…)))`. */
const DEEPEST_LIST = 4;

const outside = (code: Traced, separator: RegExp): Traced[] => code.split(separator, maskBrackets(code.text));

/** The entries of a list, in the brackets of any of the three languages. Anything else is its own only entry. */
export function entriesOf(list: Traced, depth = 0): Traced[] {
  const text = list.text.replace(/'$/, '');
  const opening = /^(?:array|asarray|list|dict|c|return)? *[([{]/.exec(text)?.[0];
  const isWrapped = opening && closerOf(text, opening.length - 1) === text.length - 1;
  const inner = isWrapped ? list.slice(opening.length, text.length - 1).trim() : list;
  // MATLAB needs no commas between plain numbers.
  const entries = outside(
    inner,
    text[0] === '[' && /^(-?[\d.]+(e-?\d+)?( +|$))+$/.test(inner.text) ? / +/ : /[,;]/,
  );
  // R returns the rates as the first entry of a list.
  const isNested = isWrapped && (entries.length === 1 || /^list *\( *c\(/.test(text));
  return isNested && entries[0] && depth < DEEPEST_LIST ? entriesOf(entries[0], depth + 1) : entries;
}

/** `name = value`, or a dictionary's `'name': value`. */
export function assignedIn(code: Traced): Assigned | undefined {
  const key = /^["'](\w+)["'] *:/.exec(code.text);
  if (key) return { target: code.slice(1, 1 + key[1].length), value: code.slice(key[0].length).trim() };
  const equals = maskBrackets(code.text).search(EQUALS);
  return equals > 0
    ? { target: code.slice(0, equals).trim(), value: code.slice(equals + 1).trim() }
    : undefined;
}

export function sortScript(source: Traced): Script {
  const script: Script = { assignments: [], routines: [], others: [] };
  const { assignments, routines, others } = script;

  function readHeader(line: Traced): boolean {
    const ranges = HEADERS.map((header) => header.exec(line.text)).find(Boolean)?.indices!.groups;
    if (!ranges) return false;
    const part = (key: string) => ranges[key] && line.slice(...ranges[key]).trim();
    const args = outside(part('args'), /,/);
    assignments.push(...args.flatMap((arg) => assignedIn(arg) ?? []));
    routines.push({
      name: part('name'),
      args: args.map(({ text }) => /^[\w~]*/.exec(text)![0]),
      output: part('output')?.text,
      result: part('result')?.text ? part('result') : undefined,
    });
    if (part('rest')?.text) readLine(part('rest'));
    return true;
  }

  function readLine(line: Traced): void {
    const masked = maskBrackets(line.text);
    if (OWN_STATEMENT.test(line.text) || isEquation(line.text)) return void others.push(line);
    if (readHeader(line)) return;
    const returned = /^return\b|^(?=(list|c) *\(|\[_*\]$)/.exec(masked);
    if (returned) {
      if (!routines.length) routines.push({ name: line.slice(0, 0), args: [] });
      return void (routines.at(-1)!.result = line.slice(returned[0].length).trim());
    }
    if (/^(if(?! __name__)|elif|else|elseif|while|switch)\b/.test(line.text))
      throw line.fail('A program’s branches are not read. Write the choice as if(…)then(…)else(…).');
    if (SCAFFOLDING.test(masked)) return;
    const assigned = assignedIn(line);
    if (!assigned || /[-+*/]$/.test(assigned.target.text)) others.push(line);
    else if (!/^(zeros|zeros_like|empty|numeric|rep) *\(/.test(assigned.value.text))
      assignments.push(assigned);
  }

  const flat = source
    // R's blocks span lines, while other brackets hold one statement.
    .replace(/\bwith *\([^{}]*\{|(?<=\) *\n? *)\{/, '\n')
    .replace(/(?<=(?:^|;) *[\w.[\]+ ]+)<-/m, '=')
    .replace(/([-+*/]) *\n/, (_, sign) => [sign]);
  for (const line of outside(flat, /[\n;]|(?<!_|[([{])[)}]/)) {
    const statement = line.replace(/\n/, ' ');
    // Several assignments may share a line, as may the names that one of them unpacks.
    const parts = outside(statement, /,/);
    const isSeveral = !OWN_STATEMENT.test(line.text) && parts.every(assignedIn);
    (isSeveral ? parts : [statement]).forEach(readLine);
  }
  return script;
}
