export type BinaryOperator = '+' | '-' | '*' | '/' | '^';

/** An expression as plain data. Trees are never changed, so they may share branches. */
export type Expression =
  | { type: 'number'; value: number }
  | { type: 'name'; name: string }
  | { type: 'negate'; operand: Expression }
  | { type: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | { type: 'call'; name: string; args: Expression[] };
