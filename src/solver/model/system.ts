import { namesIn } from '../expression/build.ts';
import { compile, type Compiled, type CodeTemplate } from '../expression/compile.ts';
import { differentiate } from '../expression/differentiate.ts';
import { InputError } from '../../shared/input-error.ts';
import { removeSingularities } from '../expression/removable.ts';
import { findName } from '../expression/scope.ts';
import type { Expression } from '../expression/tree.ts';
import { assumptionsOf, perCapitaRate } from './per-capita.ts';
import { readModel } from './read.ts';
import type { Evaluator, Model, System } from './types.ts';

const REMEMBERED_TEXTS = 8;
const systemsByText = new Map<string, System>();
const systemsByModel = new WeakMap<Model, System>();

/** The system of a model's text. The last few texts are not read again, so a slider may call this at each move. */
export function loadSystem(text: string, changes?: Record<string, number>): System {
  const system = systemsByText.get(text) ?? createSystem(readModel(text));
  systemsByText.delete(text);
  systemsByText.set(text, system);
  if (systemsByText.size > REMEMBERED_TEXTS) systemsByText.delete(systemsByText.keys().next().value!);
  return changes ? system.with(changes) : system;
}

export function createSystem(model: Model, changes?: Record<string, number>): System {
  if (!systemsByModel.has(model)) systemsByModel.set(model, prepare(model));
  const system = systemsByModel.get(model)!;
  return changes ? system.with(changes) : system;
}

/** The declared spelling of a parameter's name. */
export function parameterName(model: Model, typed: string): string {
  if (Object.hasOwn(model.parameters, typed)) return typed;
  const names = Object.keys(model.parameters);
  const name = findName(typed, names);
  if (name) return name;
  throw new InputError(`The model has no parameter “${typed}”. It has ${names.join(', ') || 'none'}.`);
}

/** Does once what all the systems of a model share. */
function prepare(model: Model): System {
  const { variables } = model;
  const [f, g] = model.equations.map((equation) => removeSingularities(equation, assumptionsOf(model)));
  const equations: System['equations'] = [f, g];
  const regular: Model = { ...model, equations };
  const parameterNames = Object.keys(model.parameters);
  const autonomous = !equations.some((equation) => namesIn(equation).has('t'));
  const perCapita: System['perCapita'] = [perCapitaRate(regular, 0), perCapitaRate(regular, 1)];
  const state = new Float64Array(3);
  const out = new Float64Array(4);

  const compileHere = (expressions: Expression[], template?: CodeTemplate) =>
    compile(expressions, [...variables, 't'], parameterNames, template);
  // The callers' keys are kept apart from the derivatives', so that neither can take the other's code.
  const custom = new Map<string, Compiled>();
  const derivatives = new Map<string, Compiled>();
  const scalars = new WeakMap<Expression, Compiled>();
  let field: Compiled | undefined;
  let jacobian: Compiled | undefined;

  function remember<Key>(
    cache: { get(key: Key): Compiled | undefined; set(key: Key, value: Compiled): unknown },
    key: Key,
    build: (model: Model) => Expression[],
    template?: CodeTemplate,
  ): Compiled {
    let compiled = cache.get(key);
    if (!compiled) cache.set(key, (compiled = compileHere(build(regular), template)));
    return compiled;
  }

  function run(evaluator: Evaluator, x: number, y: number, t = 0): void {
    state[0] = x;
    state[1] = y;
    state[2] = t;
    evaluator(state, out);
  }

  function differentiateBy(names: string[]): Expression[] {
    const declared = names.map((name) =>
      name === 't' || variables.includes(name) ? name : parameterName(model, name),
    );
    return equations.map((equation) => declared.reduce(differentiate, equation));
  }

  function bind(parameters: Record<string, number>): System {
    const values = Object.values(parameters);
    let boundField: Evaluator | undefined;
    let boundJacobian: Evaluator | undefined;
    return {
      model,
      parameters,
      equations,
      autonomous,
      perCapita,
      with(changes) {
        const changed = { ...parameters };
        for (const name in changes) {
          if (!Number.isFinite(changes[name])) throw new InputError(`“${name}” must be a finite number.`);
          changed[parameterName(model, name)] = changes[name];
        }
        return bind(changed);
      },
      field(x, y, t) {
        boundField ??= (field ??= compileHere(equations))(values);
        run(boundField, x, y, t);
        return [out[0], out[1]];
      },
      jacobian(x, y, t) {
        jacobian ??= compileHere(
          equations.flatMap((equation) => variables.map((by) => differentiate(equation, by))),
        );
        run((boundJacobian ??= jacobian(values)), x, y, t);
        return [out[0], out[1], out[2], out[3]];
      },
      derivative(...names) {
        const evaluator = remember(derivatives, names.join(), () => differentiateBy(names))(values);
        return (x, y) => {
          run(evaluator, x, y);
          return [out[0], out[1]];
        };
      },
      evaluator: (key, build, template) => remember(custom, key, build, template)(values),
      scalar(expression) {
        const evaluator = remember(scalars, expression, () => [expression])(values);
        return (x, y, t) => {
          run(evaluator, x, y, t);
          return out[0];
        };
      },
    };
  }

  return bind({ ...model.parameters });
}
