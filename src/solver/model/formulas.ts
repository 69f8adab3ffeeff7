import { name, namesIn, substitute } from '../expression/build.ts';
import { errorAt } from '../../shared/input-error.ts';
import { LIMITS } from '../expression/limits.ts';
import { parseExpression } from '../expression/parse.ts';
import { findName, type NameUse } from '../expression/scope.ts';
import type { Expression } from '../expression/tree.ts';
import { treeFold, measure, withOperands } from '../expression/walk.ts';
import type { Definition, Span, Statements } from './statements.ts';

/**
 * Makes the reader of a model's right-hand sides. What it returns mentions only variables, parameters and time:
 * functions, named expressions, numbers and derived parameters are written out in place. It adds each use of a name to `uses`.
 */
export function formulaReader(
  { source, clock }: Statements,
  declared: Definition[],
  variables: string[],
  uses: NameUse[] = [],
): (span: Span) => Expression {
  const names = [...declared.filter(({ args }) => !args).map(({ name }) => name), ...new Set([clock, 't'])];
  const functions = new Map(declared.flatMap(({ name, args }) => (args ? [[name, args.length]] : [])));
  const formulas = new Map(
    declared
      .filter(({ kind }) => ['formula', 'derived', 'number'].includes(kind))
      .map((item) => [item.name, item]),
  );
  const written = new Map<Definition, Expression>();
  const pending = new Set<Definition>();

  function read({ start, end }: Span, args: string[] = []): Expression {
    function withinLimits(expression: Expression): Expression {
      const { size, depth } = measure(expression);
      if (size <= LIMITS.size && depth <= LIMITS.depth) return expression;
      const limit = `${LIMITS.size} symbols or ${LIMITS.depth} levels`;
      throw errorAt(source, start, `Written out in full, this formula has more than ${limit}.`);
    }
    const onUse = (use: NameUse) => args.includes(use.name) || uses.push(use);
    const scope = { names: [...args, ...names.filter((name) => !args.includes(name))], functions, onUse };
    const writeOut = treeFold<Expression>((node, operands) => {
      // An argument becomes its position, which no name inside another formula can be mistaken for.
      if (node.type === 'name' && args.includes(node.name)) return name(String(args.indexOf(node.name)));
      if (node.type === 'name' && node.name === clock) return name('t');
      const formula = 'name' in node && formulas.get(node.name);
      if (!formula || !formula.args !== (node.type === 'name')) return withOperands(node, operands);
      const body = bodyOf(formula);
      return formula.args ? withinLimits(substitute(body, Object.fromEntries(operands.entries()))) : body;
    });
    return withinLimits(writeOut(parseExpression(source, scope, start, end)));
  }

  function bodyOf(formula: Definition): Expression {
    if (written.has(formula)) return written.get(formula)!;
    const fail = (message: string) => errorAt(source, formula.offset, `“${formula.name}” ${message}`);
    if (pending.has(formula)) throw fail('is defined in terms of itself.');
    if (pending.size >= LIMITS.definitionChain)
      throw fail(`lies more than ${LIMITS.definitionChain} definitions deep.`);
    if (new Set(formula.args).size < (formula.args?.length ?? 0)) throw fail('names an argument twice.');
    pending.add(formula);
    const body = read(formula, formula.args);
    pending.delete(formula);
    const moving = formula.kind !== 'formula' && [...variables, 't'].find((name) => namesIn(body).has(name));
    if (moving) throw fail(`is a constant, so it may not depend on ${moving}.`);
    // XPPAUT takes the x in f(X)=3*x for the argument, while here a declared x would be another name.
    const used = namesIn(body);
    const missed = formula.args?.find(
      (arg, index) => !used.has(String(index)) && !used.has(arg) && findName(arg, [...used]),
    );
    if (missed) throw fail(`must spell its argument ${missed} the same way on both sides.`);
    written.set(formula, body);
    return body;
  }

  // A fault in a formula that nothing uses is still a fault.
  for (const formula of formulas.values()) bodyOf(formula);
  return read;
}
