import type { VNode } from 'preact';
import type { Expression } from '../../../solver/expression/tree.ts';
import { Formula } from '../../parts/plot/Formula.tsx';

/** The terms of a sum. Each but the first is added to, or taken from, an empty name, and so keeps its sign and spacing. */
function termsOf(sum: Expression): Expression[] {
  if (sum.type !== 'binary' || !'+-'.includes(sum.operator)) return [sum];
  return [...termsOf(sum.left), { ...sum, left: { type: 'name', name: '' } }];
}

/** A formula that breaks between its terms, which MathML does not do by itself. A term that is too wide scrolls. */
export function FormulaBox({ label, expression }: { label: string; expression?: Expression }): VNode {
  return (
    <div class="formula-box" role="group" aria-label={label} tabIndex={0}>
      {expression && termsOf(expression).map((term) => <Formula expression={term} />)}
    </div>
  );
}
