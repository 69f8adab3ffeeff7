import { closerOf, maskBrackets } from '../expression/brackets.ts';
import { LIMITS } from '../expression/limits.ts';
import type { Piece, Traced } from '../expression/traced.ts';

type Rewrite = (...args: Traced[]) => Piece[];

const power: Rewrite = (base, exponent) => ['((', base, ')^(', exponent, '))'];
const choice: Rewrite = (test, yes, no) => ['(if(', test, ')then(', yes, ')else(', no, '))'];
const unary =
  (name: string): Rewrite =>
  (value) => [` ${name}(`, value, ')'];
const binary =
  (name: string): Rewrite =>
  (one, other) => [` ${name}(`, one, ',', other, ')'];

/** The functions of Python, R and MATLAB that have another name here. Each takes as many arguments as it declares. */
const CALLS: Record<string, Rewrite> = {
  pow: power,
  power,
  ifelse: choice,
  where: choice,
  maximum: binary('max'),
  minimum: binary('min'),
  pmax: binary('max'),
  pmin: binary('min'),
  arctan2: binary('atan2'),
  fabs: unary('abs'),
  floor: unary('flr'),
  ceiling: unary('ceil'),
  arcsin: unary('asin'),
  arccos: unary('acos'),
  arctan: unary('atan'),
  heaviside: unary('heav'),
};
const CALL = new RegExp(`(?<![\\p{L}\\d_.])(${Object.keys(CALLS).join('|')})\\(`, 'gu');

/** `isOwn` says whether the text gives a name its own meaning. */
function withoutCalls(code: Traced, isOwn: (name: string) => boolean, depth = 0): Traced {
  const pieces: Piece[] = [];
  let done = 0;
  for (const { 0: opening, 1: name, index } of code.text.matchAll(CALL)) {
    if (index < done || depth > LIMITS.brackets || isOwn(name)) continue;
    const end = closerOf(code.text, index + name.length);
    if (end < 0) break;
    const inside = withoutCalls(code.slice(index + opening.length, end), isOwn, depth + 1);
    const args = inside.split(/,/, maskBrackets(inside.text));
    pieces.push(
      code.slice(done, index),
      ...(args.length === CALLS[name].length ? CALLS[name](...args) : [opening, inside, ')']),
    );
    done = end + 1;
  }
  return pieces.length ? code.becomes(...pieces, code.slice(done)) : code;
}

/** Writes the signs and functions of programs in the plain way. */
export function plainCalls(source: Traced): Traced {
  const code = source
    .replace(/\b(?:np|numpy|math|jnp)\.(?=[a-z])/, '')
    .replace(/\.(?=[*/^])/, '')
    .replace(/~=/, '!=')
    .replace(/\.\.\. *\n/, ' ');
  const own = Object.keys(CALLS).filter((name) =>
    new RegExp(`\\b${name} *(\\([\\w, ]*\\))? *=(?!=)`, 'i').test(code.text),
  );
  return withoutCalls(code, (name) => own.includes(name));
}
