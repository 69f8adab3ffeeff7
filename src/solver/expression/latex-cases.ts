import type { Piece, Traced } from './traced.ts';

/** Cases that are a value, and no mere brace round the equations, follow a sign. A row ends with \r. */
const CASES =
  /(?<=[-+*=(][\s&]*)\\begin *\{(?:d?cases|array)\}(?:\{[lcr ]*\})?((?:(?!\\begin)[^])*?)\\end *\{\w+\}/;
const COMPARISON = /[<>]=?/g;

/** Each comparison of a chain such as `0 <= x < a`. */
function comparisonsOf(chain: Traced): [left: Traced, sign: string, right: Traced][] {
  const sides = chain.split(COMPARISON);
  const signs = chain.text.match(COMPARISON) ?? [];
  if (!signs.length || sides.length !== signs.length + 1)
    throw chain.fail('Expected a condition such as x < 1, or “otherwise”.');
  return signs.map((sign, index) => [sides[index], sign, sides[index + 1]]);
}

/** The lesser side, and then the greater. */
function orderOf([left, sign, right]: [Traced, string, Traced]): string[] {
  return (sign[0] === '<' ? [left, right] : [right, left]).map(({ text }) => text.replace(/\s/g, ''));
}

/** Writes a value that is given case by case with if(…)then(…)else(…). */
export function withoutCases(source: Traced): Traced {
  return source.replace(CASES, (all, body) => {
    const rows = body
      .replace(/\n/, ' ')
      .split(/\r/)
      .map((row) => {
        const [value, condition, ...more] = row
          .replace(/\b(?:if|for|when)(?![a-z]{2})|[,.;](?=\s*(?:&|$))|\$/, ' ')
          .split(/&/);
        if (!condition || more.length) throw row.fail('Each case needs a value, then & and its condition.');
        return { value, condition };
      });
    const last = rows.pop();
    if (!last || !rows.length) throw all.fail('Give at least two cases.');
    const tests = rows.map(({ condition }) => comparisonsOf(condition));
    if (!/^(otherwise|else)$/.test(last.condition.text)) {
      // It stands for all the rest only if it takes up where an earlier case left off.
      const [first, ...others] = comparisonsOf(last.condition);
      const opposite = `${orderOf(first).reverse()}`;
      if (others.length || !tests.flat().some((test) => `${orderOf(test)}` === opposite))
        throw last.condition.fail('Does this case cover all that is left? If so, write “otherwise”.');
    }
    const branches = rows.flatMap(({ value }, row): Piece[] => [
      '(if(',
      ...tests[row].flatMap(([left, sign, right], index) => [index ? '\\land ' : '', left, sign, right]),
      ')then(',
      value,
      ')else',
    ]);
    return [...branches, '(', last.value, ')'.repeat(rows.length + 1)];
  });
}
