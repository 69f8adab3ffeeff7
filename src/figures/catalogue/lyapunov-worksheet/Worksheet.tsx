import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Lyapunov } from '../../../solver/portrait/lyapunov.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Complex, Matrix } from '../../../solver/numerics/geometry.ts';
import { FigureContext } from '../../runtime/context.ts';
import { Notation } from '../../runtime/notation.tsx';

/** A part that is this much smaller than its row's largest is rounding noise. */
const NOISE = 1e-9;

function formatEntries(entries: Complex[], digits: number): string[] {
  const floor = NOISE * Math.max(...entries.flat().map(Math.abs));
  return entries.map((entry) => {
    const [re, im] = entry.map((part) => (Math.abs(part) > floor ? part : 0));
    if (!im) return formatNumber(re, digits);
    const imaginary = `${formatNumber(Math.abs(im), digits).replace(/^1$/, '')}$i$`;
    return re
      ? `${formatNumber(re, digits)} ${im < 0 ? '−' : '+'} ${imaginary}`
      : `${im < 0 ? '−' : ''}${imaginary}`;
  });
}

interface Row {
  /** The names by which `light` knows the row; the first is its own. */
  parts: string[];
  /** In the figures' notation, with `~q` for the conjugate of q. */
  label: string;
  cells: string[];
}

function rowsOf(jacobian: Matrix, result: Lyapunov | null): Row[] {
  const { q, p, forms, terms } = result ?? {};
  const row = (parts: string, label: string, entries?: Complex[], digits = 3): Row => ({
    parts: parts.split(' '),
    label,
    cells: entries ? formatEntries(entries, digits) : ['–'],
  });
  const real = (...values: number[]): Complex[] => values.map((value) => [value, 0]);
  const [frequency, sum, value] = result
    ? [result.frequency, 2 * result.frequency * result.value, result.value].map((number) => real(number))
    : [];
  return [
    row('jacobian', '$J$', real(...jacobian), 4),
    row('jacobian', '$ω$', frequency, 4),
    row('q', '$q$', q),
    row('p', '$p$', p),
    row('forms', '$B(q, q)$', forms?.square),
    row('forms', '$B(q, $~q)', forms?.mixed),
    row('forms', '$C(q, q, $~q)', forms?.cubic),
    row('solved', '$v$', forms?.solvedMixed),
    row('solved', '$w$', forms?.solvedSquare),
    row('first terms', '$t_1$', terms?.slice(0, 1), 4),
    row('second terms', '$t_2$', terms?.slice(1, 2), 4),
    row('third terms', '$t_3$', terms?.slice(2), 4),
    row('sum', 'Re sum', sum, 4),
    row('sum', '$l_1$', value, 6),
  ];
}

/** The rows stay in place without a result, so that the figure keeps its height. */
export function Sheet({ jacobian, result }: { jacobian: Matrix; result: Lyapunov | null }): VNode {
  const { light } = useContext(FigureContext);
  return (
    <dl class="worksheet">
      {rowsOf(jacobian, result).map(({ parts, label, cells }) => (
        <div
          data-part={parts[0]}
          data-part-of={parts[1]}
          class={parts.some((part) => light.includes(part)) ? 'lit' : undefined}
        >
          <dt>
            {label.split(/(~q)/).map((piece) =>
              piece === '~q' ? (
                <i class="conjugate" role="img" aria-label="q bar">
                  q
                </i>
              ) : (
                <Notation text={piece} />
              ),
            )}
          </dt>
          <dd>
            {cells.map((cell) => (
              <Notation text={cell} />
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
