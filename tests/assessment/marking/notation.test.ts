import { describe, expect, test } from 'vitest';
import { previewAnswer } from '../../../src/assessment/exercise/read-answer.ts';
import { rightAnswer } from '../../../src/assessment/marking/answers.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';
import { released, releasedWith } from '../../support/released.ts';
import { variantWith } from '../../support/variants.ts';

function expectAll(variant, verdict, answers) {
  const verdicts = answers.map((answer) => [
    answer,
    markAnswer(variant, answer, { evidence: false }).verdict,
  ]);
  expect(verdicts).toEqual(answers.map((answer) => [answer, verdict]));
}
const formula = (answer, variables, question = 'Find it.') =>
  variantWith({ kind: 'formula', answer, variables, question });

describe('only the names that the question gives', () => {
  test.each(['group-defence-peak', 'ratio-dependent-hopf-appetite'])('e is no answer to %s', (id) => {
    for (let seed = 0; seed < 50; seed++) expectAll(released(id, seed), 'unreadable', ['e', '2e', 'E/1']);
  });

  test('a hidden e leaves powers of Euler’s number and of ten alone', () => {
    const variant = released('group-defence-peak');
    const right = rightAnswer(variant);
    expectAll(variant, 'right', [`${right}e^0`, `${right}e0`, `${right}*exp(0)`, `${right}*1 e-0`]);
  });

  test('a Dulac function may use the model’s parameters, but not a hidden e', () => {
    expectAll(released('sparse-prey-dulac'), 'right', ['y^(a0 - 2)/x^2']);
    const open = released('sparse-prey-dulac');
    expectAll({ ...open, exercise: { ...open.exercise, hidesParameters: true } }, 'unreadable', [
      'y^(a0 - 2)/x^2',
    ]);
    expectAll(released('ratio-dependent-dulac'), 'unreadable', ['y^e/x^2']);
    const variant = released('leslie-refuge-dulac');
    expectAll(variant, 'right', [`φ(x, y) = s y^${variant.values.n - 1}/x^2`]);
  });

  test('a letter that has no stated value is refused, and one that has is read', () => {
    const variant = released('leslie-refuge-best-shelter');
    expectAll(variant, 'right', [`1 - ${variant.values.a}(h + β)/(2 alpha)`]);
    expectAll(variant, 'unreadable', ['s', 'a', 'm', 'exposed']);
    expectAll(released('ratio-dependent-satiety'), 'unreadable', ['s', 'x']);
  });

  test('definitions are read wherever they stand, unless they disagree or are part of something else', () => {
    const question = String.raw`Let $k = 2c$, $$c = 3, \qquad y_0 = 4.$$ Take $u = 1$ or $u = 2$, with $\operatorname{Re} w = 1$.`;
    const variant = variantWith({ answer: 10, question });
    expectAll(variant, 'right', ['k + y0', '2c + y₀']);
    expectAll(variant, 'unreadable', ['10u', '10w']);
  });

  test('a definition may hold fractions, functions and spacing', () => {
    const question = String.raw`$m = {{m}}$, $\tau = \ln 8$ and $\rho = \dfrac{\tfrac12}{m}\,\left(\tau \cdot 2\right)$.`;
    const variant = variantWith({ draw: { m: ['1/3'] }, answer: 'ln(8)', question });
    expectAll(variant, 'right', ['3m τ', 'rho/3']);
    const total = released('birth-pulses-total');
    expectAll(total, 'right', [`${total.values.total}e^(-tau) + ${total.values.b}`]);
  });

  test('leslie-refuge-trace takes beta, and group-defence-hopf-curve takes q(x)', () => {
    const trace = released('leslie-refuge-trace');
    const { alpha, a, s } = trace.values;
    expectAll(trace, 'right', [`${alpha}(2 + beta)(1 - m)/(1 + β)^2 - ${a + s}`]);
    const curve = released('group-defence-hopf-curve');
    const { b, w, m } = curve.values;
    expectAll(curve, 'right', [`a = ${b}x + ${b}q(x)/(${w} + ${2 * m}x)`]);
    expectAll(curve, 'wrong', [`${b}x + ${b}q(2x)/(${w} + ${2 * m}x)`]);
    expect(markAnswer(curve, "q(x)/q'(x)").reply).toContain('Work out the derivative');
  });
});

describe('the question’s own notation', () => {
  test.each([
    'sparse-prey-coexistence',
    'phase-plane-equilibrium',
    'birth-pulses-fixed-point',
    'group-defence-saddle',
  ])('points, in %s', (id) => {
    const variant = released(id);
    const [x, y] = rightAnswer(variant).slice(1, -1).split(', ');
    const spellings = [
      ...['B = (X, Y)', '(x,y)=(X,Y)', 'x*=X, y*=Y', 'P+ = (X,Y)', '(X,Y).', 'B(X, Y)', 'E_1: (X; Y)'],
      ...[
        'B = (x*, y*) = (X, Y)',
        '(y, x) = (Y, X)',
        'y_* = Y and x_* = X',
        'x^* ≈ X, y^* ≈ Y',
        'x, y = X, Y',
      ],
      ...['B = (x = X, y = Y)', 'P₂ = X, Y', 'x_{n+1} = X; y_{n+1} = Y', 'B: x = X, y = Y'],
    ];
    expectAll(
      variant,
      'right',
      spellings.map((each) => each.replace('X', x).replace('Y', y)),
    );
    expectAll(variant, 'wrong', [`(y, x) = (${x}, ${y})`]);
  });

  test.each([
    ['phase-plane-fishing', ['y/x = ', 'ȳ/x̄ = ', 'R(q)=']],
    ['ratio-dependent-ratio', ["v'/v = ", 'v′/v=', '(dv/dt)/v = ']],
    ['birth-pulses-total', ['x+y=', 'N = x + y = ', '= ', 'x_1 + y_1 ≈ ']],
  ])('labels, in %s', (id, labels) => {
    const variant = released(id);
    expectAll(
      variant,
      'right',
      labels.map((label) => `${label}${rightAnswer(variant)}.`),
    );
  });

  test('working may stand before the answer, but not an equation or a second answer', () => {
    const seven = variantWith({ answer: 7 });
    expectAll(seven, 'right', ['a = 14/2 = 7', '14/2 = 7', 'sqrt(49) = 7']);
    expectAll(seven, 'unreadable', ['1 - m = 7', '2x = 7', 'x = 3 or x = 7', 'x = 3, x = 7', 'x =']);
  });

  test('per cent, times ten, and a function without brackets', () => {
    const shelter = releasedWith('leslie-refuge-best-shelter', ({ exposed }) => exposed === 0.6);
    expectAll(shelter, 'right', ['40%', 'm = 40 %', '1 - 60%', '40,0%', '0.04x10^1', '4 X 10^-1', '4x10⁻¹']);
    expectAll(variantWith({ answer: 40, question: 'What percentage hides?' }), 'right', ['40%', '40']);
    const logarithm = variantWith({ answer: 'ln(4)' });
    expectAll(logarithm, 'right', [
      'ln 4',
      'T = \\ln 4',
      '\\frac{\\sqrt{4}}{2}\\ln 4',
      'ln4',
      '2 ln 2',
      'ln 8 - ln 2',
      'ln 4 * ln 3/ln 3',
    ]);
    expectAll(logarithm, 'unreadable', ['ln 8/2', 'ln 2^2']);
    const total = released('birth-pulses-total');
    expectAll(total, 'right', [`${total.values.total}exp(-ln ${total.values.p}) + ${total.values.b}`]);
  });

  test('an error keeps its place after a label and a shorthand', () => {
    expect(previewAnswer(variantWith({}), 'm = 40% + ln 2 + z')).toMatchObject({ column: 18 });
    expect(previewAnswer(variantWith({ kind: 'point' }), 'B = (40%, z)')).toMatchObject({ column: 11 });
  });
});

describe('a formula must be right on its whole domain', () => {
  test('leslie-refuge-trace', () => {
    const variant = releasedWith('leslie-refuge-trace', ({ pull, a, s }) => pull === 5 && a + s === 6);
    const inPart = [
      'max(m, 0.7)',
      'min(m, 0.96)',
      '(abs(m - 0.5) + 0.5)',
      'm*heav(m - 0.01)',
      'max(m, 1e-5)',
    ];
    const smooth = ['(sqrt(m - 0.7)^2 + 0.7)', '(m + exp(-1e6(m - 0.3)^2))', 'm*tanh(100(m - 0.2))'];
    expectAll(
      variant,
      'wrong',
      [...inPart, ...smooth, 'max(m, 0.76)'].map((m) => `-1 - 5*${m}`),
    );
    expectAll(variant, 'right', ['-1 - 5m', '5abs(1 - m) - 6', '-1 - 5sqrt(m^2)', '-(1 - 25m^2)/(1 - 5m)']);
    expect(markAnswer(variant, '-1 - 5max(m, 0.7)').reply).toMatch(/not for all.*\$m\$ = 0\.6/);
  });

  test('the question’s limits, the sign of the range, and the answer’s own poles and gaps bound it', () => {
    expectAll(formula('3 - q', { q: [1, 2] }, String.raw`With $0 \le q < 3$.`), 'right', ['abs(3 - q)']);
    expectAll(formula('3 - q', { q: [1, 2] }), 'wrong', ['abs(3 - q)', '3 - min(q, 1e7)']);
    expectAll(formula('ln(x*y)', { x: [1, 2], y: [1, 2] }), 'right', ['ln x + ln y', 'ln(abs(x y))']);
    expectAll(formula('x*y', { x: [1, 2], y: [1, 2] }), 'wrong', ['x y + heav(x - 3)heav(y - 3)']);
    expectAll(formula('ln((x - 1)/(x - 2))', { x: [3, 4] }), 'right', ['ln(x - 1) - ln(x - 2)']);
    expectAll(formula('1/(x - 1)', { x: [3, 4] }), 'right', ['1/abs(x - 1)']);
    expectAll(formula('x', { x: [-1, 1] }), 'wrong', ['max(x, -2)']);
  });

  test('overflow and cancellation far away are no fault', () => {
    expectAll(formula('1/(1 + 3^(-n))', { n: [0, 5] }), 'right', [
      '3^n/(3^n + 1)',
      '1 - 1/(exp(n ln 3) + 1)',
    ]);
    expectAll(formula('1', { x: [0, 2] }), 'right', ['cosh(x)^2 - sinh(x)^2', '(x + 1)^3 - x^3 - 3x^2 - 3x']);
    expectAll(formula('x/3 - 1', { x: [0, 2] }), 'right', ['0.333333333333x - 1']);
  });
});

test('ratio-dependent-dulac tests a function on the rectangle that its question names', () => {
  const variant = releasedWith('ratio-dependent-dulac', ({ best }) => Math.abs(best - 7) < 0.3);
  expect(markAnswer(variant, 'y^6/x^1.8')).toMatchObject({
    verdict: 'right',
    reply: expect.stringContaining('rectangle'),
  });
  const unpromised = { ...variant, exercise: { ...variant.exercise, question: 'In the open quadrant.' } };
  expectAll(unpromised, 'wrong', ['y^6/x^1.8']);
});
