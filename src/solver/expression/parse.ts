import { binary, call, name, num } from './build.ts';
import { errorAt } from '../../shared/input-error.ts';
import { plainCharacters } from './characters.ts';
import { fromLatex, isLatex, plainSubscripts } from './latex.ts';
import { LIMITS } from './limits.ts';
import type { Scope } from './scope.ts';
import { type Token, tokenize } from './tokens.ts';
import { Traced } from './traced.ts';
import type { BinaryOperator, Expression } from './tree.ts';
import { measure } from './walk.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The signs that join products, from the loosest to the tightest. */
const LEVELS = [['|'], ['&'], ['<', '>', '<=', '>=', '==', '!='], ['+', '-']];
const COMPARISONS = 2;
const SUMS = 3;

/**
 * Reads an expression as people type it, and keeps its form so that a preview can show how it was read.
 * With `start` and `end` it reads that part of the text, and errors still give their place in the whole.
 */
export function parseExpression(text: string, scope: Scope, start = 0, end = text.length): Expression {
  const part = text.slice(start, end);
  const hasLatex = isLatex(part);
  if (!hasLatex && !part.includes('_{')) return parsePlain(text, scope, start, end);
  const typed = new Traced(text, plainCharacters(text).replace(/[\r\n]/g, ' ')).slice(start, end);
  return (hasLatex ? fromLatex : plainSubscripts)(typed).read((plain) =>
    parsePlain(plain, scope, 0, plain.length),
  );
}

function parsePlain(text: string, scope: Scope, start: number, end: number): Expression {
  const tokens = tokenize(text, start, end, scope);
  let index = 0;
  let nesting = 0;
  // Between the arguments of a function such as max, a comma separates. Elsewhere it may be a decimal comma.
  let inList = false;

  const fail = (message: string, token = tokens[index]) => errorAt(text, token.offset, message);
  const accept = (...signs: string[]) => (signs.includes(tokens[index].text) ? tokens[index++] : undefined);
  const opensBracket = () => Object.hasOwn(CLOSERS, tokens[index].text);
  const unexpected = () => fail(`Unexpected “${tokens[index].text}”.`);

  function nested<T>(read: () => T): T {
    if (++nesting > LIMITS.brackets)
      throw fail(`Brackets and signs may nest at most ${LIMITS.brackets} deep.`);
    const result = read();
    nesting--;
    return result;
  }

  function chain(level = 0): Expression {
    if (level === LEVELS.length) return product();
    let left = chain(level + 1);
    for (let sign, count = 0; (sign = accept(...LEVELS[level])); count++) {
      if (level === COMPARISONS && count)
        throw fail('Compare two things at a time, as in (a<x)&(x<b).', sign);
      const right = chain(level + 1);
      if (sign.text === '|' && tokens[index].text === '|' && right.type !== 'call')
        throw fail('Is this an absolute value? Write abs(…), since | means “or”.', sign);
      left = level === SUMS ? binary(sign.text as BinaryOperator, left, right) : call(sign.text, left, right);
    }
    return left;
  }

  function product(): Expression {
    let left = signed(power);
    for (;;) {
      const sign = accept('*', '/');
      const next = tokens[index];
      if (sign) left = binary(sign.text as BinaryOperator, left, signed(power));
      else if (next.meaning || next.text === '√' || opensBracket()) left = binary('*', left, power());
      else if (next.value !== undefined) throw fail(`A sign such as * or ^ is missing before ${next.text}.`);
      else return left;
    }
  }

  function signed(read: () => Expression): Expression {
    const sign = accept('-', '+');
    if (!sign) return read();
    const operand = nested(() => signed(read));
    return sign.text === '-' ? { type: 'negate', operand } : operand;
  }

  function power(): Expression {
    const { meaning } = tokens[index];
    const base = atom();
    if (!accept('^')) return base;
    const exponent = signed(atom);
    if (tokens[index].text === '^') throw fail('A power of a power needs brackets: (a^b)^c or a^(b^c).');
    return meaning?.name === 'e' && meaning.arity === 0 ? call('exp', exponent) : binary('^', base, exponent);
  }

  function atom(): Expression {
    if (opensBracket()) return bracketed(1)[0];
    if (accept('√')) return call('sqrt', nested(power));
    const token = tokens[index];
    if (token.value !== undefined) return number();
    if (!token.meaning) {
      if (token.text) throw fail(`Expected a number, a name or a bracket before “${token.text}”.`);
      throw fail(
        index ? `Something is missing after “${tokens[index - 1].text}”.` : 'Nothing is written here.',
      );
    }
    index++;
    const { arity } = token.meaning;
    if (arity === undefined) return name(token.text);
    if (arity === 0) return token.text === 'e' ? call('exp', num(1)) : call(token.text);
    return token.text === 'if' ? conditional(token) : call(token.text, ...argumentsOf(token, arity));
  }

  function number(): Expression {
    const token = tokens[index++];
    const [comma, decimals] = tokens.slice(index, index + 2);
    let value = token.value!;
    const touching = comma.text === ',' && decimals.offset === token.offset + token.text.length + 1;
    if (touching && !inList && /^\d+$/.test(token.text) && /^\d+(e.*)?$/i.test(decimals.text)) {
      const [whole, part] = [token.text, decimals.text];
      if (/^[1-9]\d{0,2},\d{3}$/.test(`${whole},${part}`))
        throw fail(
          `Is ${whole},${part} the number ${whole}${part} or ${whole}.${part}? Write one of the two.`,
          token,
        );
      value = Number(`${whole}.${part}`);
      index += 2;
    }
    if (!Number.isFinite(value)) throw fail('This number is too large.', token);
    return num(value);
  }

  function bracketed(expected: number): Expression[] {
    const opener = tokens[index++];
    const outer = inList;
    inList = expected > 1;
    const items = [nested(chain)];
    while (inList && accept(',')) items.push(nested(chain));
    inList = outer;
    if (accept(CLOSERS[opener.text])) return items;
    throw tokens[index].text ? unexpected() : fail(`This “${opener.text}” is never closed.`, opener);
  }

  function argumentsOf(callee: Token, arity: number): Expression[] {
    if (!opensBracket())
      throw fail(`“${callee.text}” needs brackets after it, as in ${callee.text}(…).`, callee);
    const args = bracketed(arity);
    if (args.length !== arity)
      throw fail(`“${callee.text}” takes ${arity} arguments, not ${args.length}.`, callee);
    return args;
  }

  function conditional(keyword: Token): Expression {
    const parts = argumentsOf(keyword, 1);
    for (const word of ['then', 'else']) {
      const token = accept(word);
      if (!token) throw fail(`Expected “${word}”, as in if(…)then(…)else(…).`);
      parts.push(...argumentsOf(token, 1));
    }
    return call('if', ...parts);
  }

  const expression = chain();
  if (tokens[index].text) throw unexpected();
  if (measure(expression).depth > LIMITS.depth)
    throw fail(`An expression may chain at most ${LIMITS.depth} operations.`, tokens[0]);
  return expression;
}
