import { num } from './build.ts';
import type { Expression } from './tree.ts';
import { treeFold } from './walk.ts';

/** How one output format writes each piece. `layout` decides where the brackets go, the same way for all. */
export interface Notation<T> {
  number(digits: string): T;
  name(name: string): T;
  /** `negate`, or an operator such as `+` or `<=`. */
  sign(sign: string): T;
  row(...parts: T[]): T;
  brackets(inner: T): T;
  power(base: T, exponent: T): T;
  call(name: string, args: T[]): T;
  /** What only two-dimensional mathematics has. Without it, every sign is written out on one line. */
  typeset?: {
    fraction(top: T, bottom: T): T;
    root(inner: T): T;
    bars(inner: T): T;
    euler: T;
  };
}

interface Piece<T> {
  body: T;
  /** How tightly it holds together. */
  rank: number;
  /** It opens with a digit, so it cannot follow a factor without a dot: 2·3, 2·½. */
  numeric?: boolean;
}

// SIGNED ranks below PRODUCT because a minus sign may open a product or a sum, but never follow another sign.
const [TEST, SUM, SIGNED, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4, 5];
const TYPESET_DIGITS = 12;

export function layout<T>(expression: Expression, notation: Notation<T>): T {
  const { row, sign, typeset } = notation;
  const atLeast = (rank: number, piece: Piece<T>) =>
    piece.rank < rank ? notation.brackets(piece.body) : piece.body;
  const negated = (piece: Piece<T>) => ({ body: row(sign('negate'), atLeast(PRODUCT, piece)), rank: SIGNED });

  function number(value: number): Piece<T> {
    if (value < 0) return negated(number(-value));
    const digits = String(typeset ? Number(value.toPrecision(TYPESET_DIGITS)) : value);
    const [mantissa, exponent] = digits.split('e');
    if (!typeset || !exponent) return { body: notation.number(digits), rank: ATOM, numeric: true };
    const scale = notation.power(notation.number('10'), place(num(Number(exponent))).body);
    const body = mantissa === '1' ? scale : row(notation.number(mantissa), sign('×'), scale);
    return { body, rank: PRODUCT, numeric: true };
  }

  function product(operator: string, left: Piece<T>, right: Piece<T>): Piece<T> {
    const rightRank = typeset ? PRODUCT : POWER;
    const between = !typeset || (right.numeric && right.rank >= rightRank) ? [sign(operator)] : [];
    const body = row(atLeast(SIGNED, left), ...between, atLeast(rightRank, right));
    return {
      body,
      rank: left.rank === SIGNED ? SIGNED : PRODUCT,
      numeric: left.numeric && left.rank >= PRODUCT,
    };
  }

  function call(node: Expression & { type: 'call' }, args: Piece<T>[]): Piece<T> {
    const [first, second] = args;
    if (!/^\w/.test(node.name)) {
      return { body: row(atLeast(SUM, first), sign(node.name), atLeast(SUM, second)), rank: TEST };
    }
    if (!first) return { body: notation.name(node.name), rank: ATOM };
    if (typeset && node.name === 'sqrt') return { body: typeset.root(first.body), rank: POWER };
    if (typeset && node.name === 'abs') return { body: typeset.bars(first.body), rank: ATOM };
    if (typeset && node.name === 'exp') {
      const isEuler = node.args[0].type === 'number' && node.args[0].value === 1;
      return { body: isEuler ? typeset.euler : notation.power(typeset.euler, first.body), rank: POWER };
    }
    return {
      body: notation.call(
        node.name,
        args.map(({ body }) => body),
      ),
      rank: typeset ? POWER : ATOM,
    };
  }

  const place: (node: Expression) => Piece<T> = treeFold<Piece<T>>((node, operands) => {
    const [left, right] = operands;
    if (node.type === 'number') return number(node.value);
    if (node.type === 'name') return { body: notation.name(node.name), rank: ATOM };
    if (node.type === 'negate') return negated(left);
    if (node.type === 'call') return call(node, operands);
    if (node.operator === '^') {
      const body = notation.power(atLeast(ATOM, left), typeset ? right.body : atLeast(ATOM, right));
      return { body, rank: POWER, numeric: left.numeric && left.rank === ATOM };
    }
    if (node.operator === '/' && typeset) {
      const signedTop = node.left.type === 'negate';
      const top = node.left.type === 'negate' ? place(node.left.operand) : left;
      const fraction = { body: typeset.fraction(top.body, right.body), rank: PRODUCT, numeric: top.numeric };
      return signedTop ? negated(fraction) : fraction;
    }
    if (node.operator === '*' || node.operator === '/') return product(node.operator, left, right);
    return { body: row(atLeast(SUM, left), sign(node.operator), atLeast(PRODUCT, right)), rank: SUM };
  });
  return place(expression).body;
}
