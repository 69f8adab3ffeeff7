import type { Expression } from './tree.ts';

type Operation = (...values: number[]) => number;

/** The built-in functions. Each takes as many arguments as it declares. */
const FUNCTIONS: Record<string, Operation> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  // Adding zero turns −0 into 0, so that the angle does not depend on how a zero came about.
  atan2: (a, b) => Math.atan2(a + 0, b + 0),
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  exp: Math.exp,
  ln: Math.log,
  log: Math.log,
  log10: Math.log10,
  sqrt: Math.sqrt,
  abs: Math.abs,
  sign: Math.sign,
  flr: Math.floor,
  ceil: Math.ceil,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  heav: (a) => (a < 0 ? 0 : a >= 0 ? 1 : NaN),
  mod: (a, b) => a - b * Math.floor(a / b),
  not: (a) => +(a === 0),
  if: (test, yes, no) => (test === 0 ? no : yes),
  pi: () => Math.PI,
};

const OPERATORS: Record<string, Operation> = {
  negate: (a) => -a,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': Math.pow,
  '<': (a, b) => +(a < b),
  '>': (a, b) => +(a > b),
  '<=': (a, b) => +(a <= b),
  '>=': (a, b) => +(a >= b),
  '==': (a, b) => +(a === b),
  '!=': (a, b) => +(a !== b),
  '&': (a, b) => +(a !== 0 && b !== 0),
  '|': (a, b) => +(a !== 0 || b !== 0),
};

/** How many arguments a built-in function takes, or undefined when there is none of that name. */
export function arityOf(name: string): number | undefined {
  return Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name].length : undefined;
}

type Branch = Exclude<Expression, { type: 'number' | 'name' }>;

/** What a node does to the values of its operands. */
export function operationOf(node: Branch): Operation {
  const key = node.type === 'call' ? node.name : node.type === 'binary' ? node.operator : node.type;
  if (Object.hasOwn(OPERATORS, key)) return OPERATORS[key];
  if (Object.hasOwn(FUNCTIONS, key)) return FUNCTIONS[key];
  throw new Error(`There is no function “${key}”.`);
}
