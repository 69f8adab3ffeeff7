import { layout } from './layout.ts';
import type { Expression } from './tree.ts';

const SIGNS: Record<string, string> = { negate: '-', '*': '*', '/': '/' };

/** One line of plain text, which `parseExpression` reads back to the same value. */
export function toText(expression: Expression): string {
  return layout<string>(expression, {
    number: (digits) => digits,
    name: (name) => name,
    sign: (sign) => SIGNS[sign] ?? ` ${sign} `,
    row: (...parts) => parts.join(''),
    brackets: (inner) => `(${inner})`,
    power: (base, exponent) => `${base}^${exponent}`,
    call: (name, args) =>
      name === 'if' ? `if(${args[0]})then(${args[1]})else(${args[2]})` : `${name}(${args.join(', ')})`,
  });
}
