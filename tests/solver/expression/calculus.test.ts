import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { add, call, mul, name, substitute } from '../../../src/solver/expression/build.ts';
import { compile, evaluate } from '../../../src/solver/expression/compile.ts';
import { differentiate } from '../../../src/solver/expression/differentiate.ts';
import { parseExpression } from '../../../src/solver/expression/parse.ts';
import { simplify } from '../../../src/solver/expression/simplify.ts';
import { toText } from '../../../src/solver/expression/text.ts';
import { treeFold } from '../../../src/solver/expression/walk.ts';
import { anyTree, names, seeded, smoothTree, values } from './arbitraries.ts';

const parse = (text) => parseExpression(text, { names: [...names, ...'a a1 a2 b c d k'.split(' ')] });
const expectNear = (actual, expected, tolerance) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * (1 + Math.abs(expected)));

/** Every part has a moderate value here, so rounding cannot decide a comparison. */
const isTame = (tree, at) =>
  treeFold((node, operands) => operands.every(Boolean) && Math.abs(evaluate(node, at)) < 1e3)(tree);

function difference(tree, at, by, step = 1e-6) {
  const shifted = (shift) => evaluate(tree, { ...at, [by]: at[by] + shift });
  return (shifted(step) - shifted(-step)) / (2 * step);
}

describe('differentiate', () => {
  test('agrees with finite differences on random trees', async () => {
    await fc.assert(
      fc.property(smoothTree, values, (tree, at) => {
        const slope = differentiate(tree, 'x');
        fc.pre(isTame(tree, at) && isTame(slope, at));
        expectNear(evaluate(slope, at), difference(tree, at, 'x'), 1e-5);
      }),
      seeded,
    );
  });

  test.each([
    ...'sin cos tan asin acos atan sinh cosh tanh exp ln log log10 sqrt abs heav sign flr'
      .split(' ')
      .map((f) => `${f}(x^2 y)`),
    ...['atan2', 'min', 'max', 'mod'].flatMap((f) => [`${f}(x^3, x y)`, `${f}(x y, x^3)`]),
    'x^(x y)',
    'if(x<y)then(x^4)else(1/x)',
  ])('is right to the third order for %s', (text) => {
    const at = { x: 0.7, y: 1.3 };
    let tree = parse(text);
    for (const by of ['x', 'y', 'x']) {
      const slope = differentiate(tree, by);
      expectNear(evaluate(slope, at), difference(tree, at, by), 1e-7);
      tree = slope;
    }
  });

  test('by an exponent is 0 on the axis', () => {
    expect(evaluate(differentiate(parse('x^k'), 'k'), { x: 0, k: 2 })).toBe(0);
  });

  test('grows in proportion to a deeply nested input', () => {
    const [small, middle, large] = [10, 25, 40].map((depth) => {
      const nested = parse('x/(1+'.repeat(depth) + 'x' + ')'.repeat(depth));
      let nodes = 0;
      treeFold(() => nodes++)(['x', 'x', 'x'].reduce(differentiate, nested));
      return nodes;
    });
    expect(large - middle).toBe(middle - small);
  });
});

describe('compile', () => {
  afterEach(() => vi.unstubAllGlobals());

  test.each([false, true])('gives the tree’s value (code from text forbidden: %s)', async (forbidden) => {
    const refuse = vi.fn(function () {
      throw new EvalError('Refused by the page’s policy');
    });
    // The module remembers whether it may generate code.
    vi.resetModules();
    const { compile } = await import('../../../src/solver/expression/compile.ts');
    await fc.assert(
      fc.property(smoothTree, anyTree, values, (first, second, at) => {
        fc.pre(isTame(first, at) && isTame(second, at));
        if (forbidden) vi.stubGlobal('Function', refuse);
        const bind = compile([first, second], ['x', 'y'], ['a0', 'beta', 'e']);
        vi.unstubAllGlobals();
        const out = new Float64Array(2);
        bind([at.a0, at.beta, at.e])(Float64Array.of(at.x, at.y), out);
        expectNear(out[0], evaluate(first, at), 1e-11);
        expectNear(out[1], evaluate(second, at), 1e-11);
      }),
      seeded,
    );
    expect(refuse).toHaveBeenCalledTimes(forbidden ? 1 : 0);
  });

  test('shares subexpressions, and keeps names and small powers out of the code', () => {
    const code = String(compile([parse('sin(beta^3) + sin(beta^3)')], ['beta'], [])([]));
    expect(code.match(/f\d+\(/g)).toHaveLength(1);
    expect(code).not.toContain('beta');
  });

  test('refuses names and functions that it does not know', () => {
    expect(() => compile([name('constructor')], ['x'], [])).toThrow(/not a name/);
    expect(() => compile([call('constructor', name('x'))], ['x'], [])).toThrow(/no function/);
    expect(() => evaluate(name('toString'), {})).toThrow(/no value/);
  });
});

test('substitute replaces all names at once', () => {
  expect(toText(substitute(parse('x - y'), { x: name('y'), y: name('x') }))).toBe('y - x');
});

describe('simplify', () => {
  const divergence = (weight, f, g) => {
    const part = (text, by) => differentiate(mul(parse(weight), parse(text)), by);
    return toText(simplify(add(part(f, 'x'), part(g, 'y')), ['x', 'y']));
  };

  test('groups the Dulac divergence of the sparse-prey model', () => {
    expect(divergence('1/(x^2 y)', 'x(-a2 x^2 + a1 x - a0 y)', 'y(x-1-y)')).toBe('-a2/y + (a0 - 1)/x^2');
  });

  test('cancels a saturating response against its weight', () => {
    expect(divergence('(a+x)/(x y)', 'x(1-x) - c x y/(a+x)', 'y(b x/(a+x) - d)')).toBe('-2*x/y + (1 - a)/y');
  });

  test.each([
    ['y^(k-1) y/y^k', '1'],
    ['(x+y)^2 - (x-y)^2', '4*x*y'],
    ['0.1x + 0.2x - 0.3x', '0'],
    ['x/3 + x/3', '2*x/3'],
    ['exp(x) exp(-x) + sin(x+x) - sin(2x)', '1'],
    ['sqrt(x^2)', 'sqrt(x^2)'],
    ['x/(a+x) + a/(x+a)', '1'],
  ])('tidies %s to %s', (text, tidy) => expect(toText(simplify(parse(text), ['x', 'y']))).toBe(tidy));

  test.each(['(x+y+a+b+c)^12', '(x+1)^1e9', '1/(x-x)', '10^400 x'])('gives up on %s', (text) => {
    const tree = parse(text);
    expect(simplify(tree)).toBe(tree);
  });

  test('keeps the value', async () => {
    const trees = fc.oneof(
      smoothTree,
      smoothTree.map((tree) => differentiate(tree, 'x')),
    );
    await fc.assert(
      fc.property(trees, values, (tree, at) => {
        fc.pre(isTame(tree, at));
        expectNear(evaluate(simplify(tree, ['x', 'y']), at), evaluate(tree, at), 1e-7);
      }),
      { ...seeded, numRuns: 3000 },
    );
  });
});
