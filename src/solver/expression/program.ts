import { constantOf } from './build.ts';
import type { Expression } from './tree.ts';
import { labelOf, treeFold } from './walk.ts';

/** Straight-line code over numbered slots: first the state, then the parameters, then one slot a step. */
export interface Program {
  steps: { node: Exclude<Expression, { type: 'name' }>; operands: number[] }[];
  results: number[];
  /** What one run costs. */
  work: number;
}

const LARGEST_UNROLLED_POWER = 8;
/** A run's share stands for what its caller does with the values. */
const WORK = { run: 100, sign: 6, call: 30 };

export const isArithmetic = (node: Expression): node is Expression & { type: 'binary' } =>
  node.type === 'binary' && /^[-+*/]$/.test(node.operator);

export function flatten(expressions: Expression[], inputs: string[]): Program {
  const steps: Program['steps'] = [];
  const slots = new Map<string, number>();

  function step(node: Program['steps'][number]['node'], ...operands: number[]): number {
    const key = `${labelOf(node)} ${operands}`;
    if (!slots.has(key)) slots.set(key, inputs.length + steps.push({ node, operands }) - 1);
    return slots.get(key)!;
  }

  const slotOf = treeFold<number>((node, operands) => {
    if (node.type === 'name') {
      if (!inputs.includes(node.name)) throw new Error(`“${node.name}” is not a name of this model.`);
      return inputs.indexOf(node.name);
    }
    if (node.type === 'binary' && node.operator === '^') {
      const exponent = constantOf(node.right);
      if (Number.isInteger(exponent) && exponent !== 0 && Math.abs(exponent) <= LARGEST_UNROLLED_POWER) {
        let power = operands[0];
        for (let count = 1; count < Math.abs(exponent); count++)
          power = step({ ...node, operator: '*' }, power, operands[0]);
        return exponent > 0
          ? power
          : step({ ...node, operator: '/' }, step({ type: 'number', value: 1 }), power);
      }
    }
    return step(node, ...operands);
  });
  const results = expressions.map(slotOf);
  const work = steps.reduce(
    (sum, { node, operands }) => sum + (operands.length && !isArithmetic(node) ? WORK.call : WORK.sign),
    WORK.run,
  );
  return { steps, results, work };
}
