import { spend } from '../numerics/work.ts';
import { operationOf } from './operations.ts';
import { flatten, isArithmetic, type Program } from './program.ts';
import { NEARLY_OVERFLOWING, prepareRescue, type Rescue } from './rescue.ts';
import type { Expression } from './tree.ts';
import { treeFold } from './walk.ts';

/** Give it the parameters' values, and get a function that reads `state` and fills `out`. */
export type Compiled = (parameters: ArrayLike<number>) => (state: Float64Array, out: Float64Array) => void;

/** Code to put round compiled expressions, for a loop too hot to call them. */
export interface CodeTemplate {
  /**
   * The body of a function of `s` and `o`. The `formulas` read the state from v0, v1, … and leave their values in the
   * variables named by `results`. The body must charge the `work` of each run to `w`, and may call `helper` as `g`.
   */
  write(formulas: string, results: string[], work: number): string;
  helper: (value: number) => number;
}

export function evaluate(expression: Expression, values: Readonly<Record<string, number>> = {}): number {
  return treeFold<number>((node, operands) => {
    if (node.type === 'number') return node.value;
    if (node.type !== 'name') return operationOf(node)(...operands);
    if (!Object.hasOwn(values, node.name)) throw new Error(`“${node.name}” has no value.`);
    return values[node.name];
  })(expression);
}

let mayGenerate: boolean | undefined;

/** A page's content security policy may forbid making code from text. It reports each attempt, so we make only one. */
export function canGenerate(): boolean {
  try {
    return (mayGenerate ??= Boolean(new Function('')));
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    return (mayGenerate = false);
  }
}

/** Give a `template` only where `canGenerate()`. */
export function compile(
  expressions: Expression[],
  state: string[],
  parameters: string[],
  template?: CodeTemplate,
): Compiled {
  const program = flatten(expressions, [...state, ...parameters]);
  const rescue = prepareRescue(program, state.length, parameters.length);
  return canGenerate()
    ? generate(program, state.length, parameters.length, rescue, template)
    : interpret(program, state.length, parameters.length, rescue);
}

/** No name or other text from the tree reaches the code: only slots, numbers and the four signs. */
function generate(
  { steps, results, work }: Program,
  stateCount: number,
  parameterCount: number,
  rescue: Rescue | null,
  template?: CodeTemplate,
): Compiled {
  const operations: unknown[] = [];
  const load = (array: string, count: number, prefix: string, first = 0) =>
    Array.from({ length: count }, (_, index) => `const ${prefix}${first + index}=${array}[${index}];`).join(
      '',
    );
  const body = steps.map(({ node, operands }, index) => {
    const slots = operands.map((slot) => `v${slot}`);
    const value =
      node.type === 'number'
        ? Number(node.value)
        : node.type === 'negate'
          ? `-${slots}`
          : isArithmetic(node)
            ? slots.join(node.operator)
            : `f${operations.push(operationOf(node)) - 1}(${slots})`;
    return `const v${stateCount + parameterCount + index}=${value};`;
  });
  const values = results.map((slot, index) => (rescue ? `r${index}` : `v${slot}`));
  if (rescue) {
    const state = Array.from({ length: stateCount }, (_, index) => `v${index}`);
    body.push(
      `let ${results.map((slot, index) => `r${index}=v${slot}`)};`,
      `if(!(Math.abs(${rescue.watched.map((slot) => `v${slot}`).join('+')})<${NEARLY_OVERFLOWING})){`,
      `const q=z([${state}],p);${values.map((value, index) => `${value}=q[${index}];`).join('')}}`,
    );
  }
  const output = values.map((value, index) => `o[${index}]=${value};`);
  const code =
    template?.write(body.join(''), values, work) ??
    `w(${work});${load('s', stateCount, 'v')}${body.join('')}${output.join('')}`;
  // Parameters are read on entry: kept in the closure, they would be unboxed anew at each turn of a template's loop.
  return new Function(
    'f',
    'w',
    'g',
    'z',
    `${load('f', operations.length, 'f')}return p=>(s,o)=>{${load('+p', parameterCount, 'v', stateCount)}${code}}`,
  )(operations, spend, template?.helper, rescue?.run);
}

function interpret(
  { steps, results, work }: Program,
  stateCount: number,
  parameterCount: number,
  rescue: Rescue | null,
): Compiled {
  const first = stateCount + parameterCount;
  const operations = steps.map(({ node }) => (node.type === 'number' ? () => node.value : operationOf(node)));
  // Flat arrays, and the four signs done in place, keep this within a few times the speed of generated code.
  const signs = steps.map(({ node }) => (isArithmetic(node) ? '+-*/'.indexOf(node.operator) : -1));
  const [us, vs, ws] = [0, 1, 2].map((place) =>
    steps.map(({ operands }) => operands[place] ?? operands[0] ?? 0),
  );
  return (parameters) => {
    const slots = new Float64Array(first + steps.length);
    slots.set(parameters, stateCount);
    return (state, out) => {
      spend(work);
      for (let index = 0; index < stateCount; index++) slots[index] = state[index];
      for (let index = 0; index < signs.length; index++) {
        const sign = signs[index];
        const u = slots[us[index]];
        const v = slots[vs[index]];
        if (sign === 0) slots[first + index] = u + v;
        else if (sign === 1) slots[first + index] = u - v;
        else if (sign === 2) slots[first + index] = u * v;
        else if (sign === 3) slots[first + index] = u / v;
        else slots[first + index] = operations[index](u, v, slots[ws[index]]);
      }
      for (let index = 0; index < results.length; index++) out[index] = slots[results[index]];
      if (
        rescue &&
        !(Math.abs(rescue.watched.reduce((sum, slot) => sum + slots[slot], 0)) < NEARLY_OVERFLOWING)
      )
        out.set(rescue.run([...slots.subarray(0, stateCount)], parameters));
    };
  };
}
