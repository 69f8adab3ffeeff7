import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toText } from '../../../src/solver/expression/text.ts';
import { parseNumber } from '../../../src/solver/expression/values.ts';
import { completeModel } from '../../../src/solver/model/draft.ts';
import { readModel } from '../../../src/solver/model/read.ts';

const raw = String.raw;
const inLab = (typed) => readModel(completeModel(typed).text);
const written = ({ kind, variables, equations, dimension }) =>
  variables
    .slice(0, dimension)
    .map(
      (name, axis) => `${name}${kind === 'map' ? '→' : "'="}${toText(equations[axis]).replaceAll(' ', '')}`,
    )
    .join(' ');
const LV = "x'=a*x-b*x*y y'=c*x*y-d*y";

describe('LaTeX', () => {
  test.each([
    [raw`\frac{dx}{dt} = ax - bxy \\ \frac{dy}{dt} = cxy - dy`, LV],
    [
      raw`\begin{align} % the model
  \dot{x} &= ax - bxy, \label{eq:prey} \\[2mm]
  \dot y &= cxy \nonumber \\
    &\quad - dy. \tag{2}
\end{align}`,
      LV,
    ],
    [
      raw`\begin{equation}\label{sys}
\left\{ \begin{array}{ll}
\displaystyle\frac{\mathrm{d}x(t)}{\mathrm{d}t} = a\,x(t) - bx(t)y(t), & \text{(prey)} \\
\dfrac{{\rm d}y(t)}{{\rm d}t} = c \cdot x(t) y(t) - dy(t),
\end{array} \right.
\end{equation}`,
      LV,
    ],
    [raw`$$\begin{cases} x^{\prime}=a x-b x y \\ y^\prime=c x y-d y\end{cases}$$`, LV],
    [raw`$x' = ax - bxy$ and $y' = cxy - dy$.`, LV],
    [raw`\[ \frac{d}{dt}x = ax - bxy, \qquad {dy \over dt} = cxy - dy \]`, LV],
    [raw`\begin{eqnarray*} \frac{{dx}}{{dt}} &=& ax - bxy \\ \dv{y}{t} &=& cxy - dy \end{eqnarray*}`, LV],
    [raw`\dot N = rN\left(1-\frac NK\right) - \frac{aNP}{1+aT_hN}`, "N'=r*N*(1-N/K)-a*N*P/(1+a*T_h*N)"],
    [
      raw`\dot{x}_1 = x_1(b_1 - a_{12}x_2) \\ \dot{x_{2}} = -\mu_{\max}x_2`,
      "x_1'=x_1*(b_1-a_12*x_2) x_2'=-μ_max*x_2",
    ],
    [
      raw`\varepsilon\frac{du}{d\tau} = v - mu \quad \frac{dv}{d\tau} = \sin(\omega\tau)`,
      "u'=(v-m*u)/ε v'=sin(ω*t)",
    ],
    [raw`\dot x = m_\infty - k_\text{off}x \equiv f(x)`, "x'=m_inf-k_off*x"],
    [raw`\frac{1}{N}\frac{dN}{dt} = r\ln\frac{K}{N}`, "N'=r*ln(K/N)/(1/N)"],
    [
      raw`\dot x = \sqrt{x} - \sqrt[3]{x} + \tfrac12|x| - e\mathrm{e}^{-x}`,
      "x'=sqrt(x)-x^(1/3)+1/2*abs(x)-e*exp(-x)",
    ],
    [
      raw`\dot S = \Pi - \beta S\bigl[1+\cos(2\pi t)\bigr] - k_{-1}\min\{S, \bar K\}`,
      "S'=Π-β*S*(1+cos(2*pi*t))-k_m1*min(S,K_bar)",
    ],
    [
      raw`N_{t+1} = \lambda N_t e^{-aP_t} \\ P_{t+1} = cN_{t}\left(1-e^{-aP_t}\right)`,
      'N→λ*N*exp(-a*P) P→c*N*(1-exp(-a*P))',
    ],
    [
      raw`\dot x = 1 - f(x) \\ f(x) = \begin{cases} ax, & \text{if } 0 \le x < b, \\ ab, & x \geq b. \end{cases}`,
      "x'=1-if((0<=x)&(x<b))then(a*x)else(a*b)",
    ],
  ])('reads %s', (typed, meant) => expect(written(inLab(typed))).toBe(meant));

  test('values beside the equations are parameters and the start, in a file too', () => {
    const model = readModel(
      raw`\dot x = \alpha x(1 - x/K), \quad x(0) = 3 \\ \text{where } \alpha = \frac12,\ K = 5\times10^{3}.`,
    );
    expect(model).toMatchObject({ parameters: { α: 0.5, K: 5000 }, start: [3, 0] });
  });

  test('a number field takes it too', () => expect(parseNumber(raw`\frac{\sqrt{9}}{4}`)).toBe(0.75));
});

describe('a printed page', () => {
  test.each([
    ["x'(t) = ax(t) - bx(t)y(t),\ny'(t) = cx(t)y(t) - dy(t).", LV],
    ['dx(t)/dt = ax − bxy,  (2.1a)\ndy(t)/dt = cxy − dy.  (2.1b)', LV],
    ["x' = ax - bxy (1)\ny' = cxy - dy (2)", LV],
    ["(1) x' = ax - bxy; y' = cxy - dy", LV],
    ['⎧ dx\ndt\n= ax − bxy\n⎩ y˙ = cxy\n − dy\n(3)', LV],
    ["x' = x(b_1 - a_{11}x - a_{12}y)\ny' = y", "x'=x*(b_1-a_11*x-a_12*y) y'=y"],
    ["εx' = y - x^3\ny' = -x", "x'=(y-x^3)/ε y'=-x"],
    ["C dV/dt = -V\na w' = V", "V'=-V/C w'=V/a"],
    ["x' = f(x, y) = ax - bxy\ny' = cxy - dy =: g(x, y),  (2)", LV],
    ["x' = ax - bxy -----(1)\ny' = cxy - dy  [2]", LV],
    ['𝑑𝑥/𝑑𝑡 = 𝑟𝑥', "𝑥'=𝑟*𝑥"],
    ["S' = Λ - λS\npar Λ=2\n@ xhi=3", "S'=Λ-λ*S"],
    ["δx' = -δx", "δx'=-δx"],
    ['du/dτ = u(1 - v)\ndv/dτ = αv(u(τ) - 1)', "u'=u*(1-v) v'=α*v*(u-1)"],
    ['x(n+1) = rx(n)(1 - x(n))', 'x→r*x*(1-x)'],
    ['xₙ₊₁ = 1 - axₙ² + yₙ\nyₙ₊₁ = bxₙ', 'x→1-a*x^2+y y→b*x'],
    ['N_{t+1} = rN_tP_t\nP_{t+1} = N_t', 'N→r*N*P P→N'],
    ["N' = aN/(1 + aT_hN)\npar T_h=2", "N'=a*N/(1+a*T_h*N)"],
    ["R' = rR(1 - R/K)\npar K=5\n@ xhi=9", "R'=r*R*(1-R/K)"],
    ["R' = R(r - R/K)\npar K=5", "R'=R*(r-R/K)"],
    ["n' = sin(t) - k_max*n + r(t)\nr = 2t", "n'=sin(t)-k_max*n+2*t"],
    ["% A comment\nx' = -k*x % the decay\npar k=1 % 1/day", "x'=-k*x"],
    ["x' = (x - 1)(2) + x (0.5)", "x'=(x-1)*2+x*0.5"],
  ])('reads %j', (typed, meant) => expect(written(inLab(typed))).toBe(meant));

  test.each(['r = 2, K = 5', 'r=2; K=5;', 'r=2 K=5', 'where r = 2 and K = 5.'])(
    'takes the values %j',
    (values) => {
      expect(readModel(`x' = rx(1 - x/K)\n${values}`).parameters).toEqual({ r: 2, K: 5 });
    },
  );

  test('k1 and k_1 are two names where both are declared', () => {
    expect(written(readModel("s' = k1*s - K_1\npar k1=3, k_1=1"))).toBe("s'=k1*s-k_1");
  });

  test.each([
    ["x' = x - y   (4)\ny' = x", /\(4\) is taken as the number/],
    ["V' = v - w\nw' = V", /v is read as V/],
    ["x' = x/T", /T is read as the time/],
    ["x' = e*x - e^x\npar e=0.2", /own e/],
  ])('says how a file with %j was read', (text, note) => {
    expect(readModel(text).notes).toEqual([expect.stringMatching(note)]);
  });
});

describe('a program', () => {
  test.each([
    `import numpy as np
from scipy.integrate import solve_ivp

def lotka(t, z, a, b, c, d):
    """The rates.

    Prey first."""
    x, y = z
    dxdt = a*x - b*x*y  # prey
    dydt = (c*x*y
            - d*y)
    return np.array([dxdt, dydt])

a, b = 1.0, 2
c = 3; d = 4
z0 = [10, 5]
t = np.linspace(0, 50, 1000)
sol = solve_ivp(lotka, [0, 50], z0, args=(a, b, c, d))
plt.plot(sol.t, sol.y[0])`,
    `def f(u, t, p):
    x = u[0]
    y = u[1]
    return [p["a"]*x - p["b"]*x*y,
            p["c"]*u[0]*u[1] - p["d"]*y]
p = {
  "a": 1, "b": 2,
  "c": 3, "d": 4}
x0, y0 = 10, 5`,
    `library(deSolve)
LV <- function(time, state, parms) {
  with(as.list(c(state, parms)), {
    dx <- a*x -
      b*x*y
    dy <- c*x*y - d*y
    return(list(c(dx, dy)))
  })
}
parms <- c(a = 1, b = 2,
           c = 3, d = 4)
state <- c(x = 10, y = 5)
out <- ode(y = state, times = seq(0, 50, by = 0.1), func = LV, parms = parms)`,
    `y0 = [10; 5];
[t, u] = ode45(@lv, [0 50], y0);
function du = lv(t, u)
  % Lotka-Volterra
  a = 1; b = 2; c = 3; d = 4;  % rates
  x = u(1); y = u(2);
  du = zeros(2,1);
  du(1) = a*x - b.*x.*y;
  du(2) = c*x*y ...
     - d*y;
end`,
    'dx = a*x - b*x*y\ndy = c*x*y - d*y\na = 1\nb = 2\nc = 3\nd = 4\ninit x=10, y=5',
  ])('reads whole script %#', (text) => {
    const model = readModel(text);
    expect(written(model)).toBe(LV);
    expect([model.parameters, model.start]).toEqual([{ a: 1, b: 2, c: 3, d: 4 }, [10, 5]]);
  });

  test.each([
    [
      'dN_dt = r*N**2 - np.exp(-P)\ndP_dt = np.maximum(N, 0) - math.pow(P, 2)',
      "N'=r*N^2-exp(-P) P'=max(N,0)-P^2",
    ],
    ['dN.dt <- r.max*N - p$a*P\ndP.dt <- ifelse(N > 1, N, 0)', "N'=r_max*N-a*P P'=if(N>1)then(N)else(0)"],
    ['f = @(t,y) [y(1)*(1 - y(2)); m*y(2).^2];', "y1'=y1*(1-y2) y2'=m*y2^2"],
    ['dydt = [y(2); -k*y(1)];', "y1'=y2 y2'=-k*y1"],
    ['dx(1) = x(2);\ndx(2) = -x(1);', "x1'=x2 x2'=-x1"],
    ['def f(t, z):\n  dx = z[1]\n  dy = -z[0]\n  return dx, dy', "z0'=z1 z1'=-z0"],
    ['dx = r*x\ndy = c*dx - y', "x'=r*x y'=c*(r*x)-y"],
    ['f <- function(t, N, p) { with(as.list(p), { dN <- r*N; list(dN) }) }', "N'=r*N"],
    ['xdot = y\nydot = -x', "x'=y y'=-x"],
    ['dx = rx(1 - x)', "x'=r*x*(1-x)"],
    ['f = lambda t, N: r*N*(1 - N)', "N'=r*N*(1-N)"],
    ['def g(u):\n  return u/(1 + u)\ndef f(t, z):\n  return -g(z[0])*z[1], z[0]', "z0'=-z0/(1+z0)*z1 z1'=z0"],
    ['x_next = 1 - a*x**2 + y\ny_next = b*x', 'x→1-a*x^2+y y→b*x'],
    ['x(1) = 0.1;\nfor n = 1:100\n  x(n+1) = r*x(n)*(1 - x(n));\nend', 'x→r*x*(1-x)'],
    ['for (i in 1:99) {\n  N[i+1] <- N[i]*exp(r - N[i])\n}', 'N→N*exp(r-N)'],
  ])('reads %j', (typed, meant) => expect(written(inLab(typed))).toBe(meant));
});

test.each([
  ["x' = x - y (4)\ny' = x", /equation’s number, or a factor/, 1, 12],
  ["N' = aN/(1 + aT_hN)", /product a\*T_h\*N/, 1, 14],
  ["x' = r(t)x", /Does r change with time/, 1, 6],
  ["x' = x - f(x)y\ny' = 1", /Is f a function/, 1, 10],
  ["x' = rx(t - τ)", /Delays/, 1, 7],
  ['N_{t+1} = rN_{t-1}', /Delays/, 1, 12],
  ["x' = 1\ny' = 2 dx/dt", /only on the left/, 2, 8],
  ['dx/dt = 1\ndy/ds = 1', /Is the time t or s/, 2, 1],
  ["Cv' = -v", /one variable, or C times v/, 1, 1],
  ["x + a y' = 1", /not understood/, 1, 1],
  ["x' = 1 - a|x| + x", /absolute value/, 1, 11],
  ["x' = e x (1 - e^(-x))", /Euler/, 1, 6],
  ["x' = t % 2", /remainder/, 1, 8],
  ["x' = x, t ≠ nT", /global 1/, 1, 9],
  [raw`\dot x = \frac{x}{1 + \sum x}`, /“\\sum”/, 1, 23],
  [raw`\dot x = \frac{a}{b} \\` + '\n' + raw`\dot y = \frac{x +* 1}{2}`, /before “\*”/, 2, 19],
  [raw`\dot x = \frac{x}{1`, /never closed/, 1, 18],
  [raw`\dot x = x/aK`, /Add brackets/, 1, 12],
  [raw`\ddot x = -x`, /second-order/, 1, 7],
  [raw`\dot x = \begin{cases} 1 & x < 0 \\ 2 & x > 1 \end{cases}`, /all that is left/, 1, 41],
  ['def f(t, z):\n  dx = 1\n  if z[0] < 0:\n    dx = 0', /branches/, 3, 3],
  ['def f(t, z):\n  x, y = z\n  dx = x\n  dx += y\n  return dx, y', /not understood/, 4, 3],
  ['def f(x, y):\n  return y, -x', /rates, or next values/, 1, 5],
  ['f = @(t,y) [y(2)\n -y(1)];', /a rate for each of y1, y2/, 1, 13],
  ["S' = -bSI\nR' = gI\nI' = bSI - gI", /R feeds back into nothing, so drop its equation.*S and I/, 2, 1],
  ["S' = -SI/N\nI' = SI/N - I\nR' = I\nN = S + I + R", /this has 3\.$/, 3, 1],
])('asks about %j', (typed, message, line, column) => {
  expect(() => inLab(typed)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line, column }),
  );
});

test('a file that multiplies r by R and declares only one is asked about', () => {
  expect(() => readModel("R' = r*R*(1 - R/K)\npar K=5")).toThrow(
    expect.objectContaining({ message: expect.stringMatching(/Is r the same as R/), column: 6 }),
  );
});

const fixture = (name) => readFileSync(`tests/fixtures/models/${name}.ode`, 'utf8');

test('braced subscripts make six parameters', () => {
  expect(completeModel(fixture('braced-subscripts')).added.join(' ')).toBe('b_1 a_11 a_12 b_2 a_21 a_22');
});

test('a file with a third variable that feeds back into nothing is told to drop it', () => {
  expect(() => readModel(fixture('sir-with-recovered'))).toThrow(/R feeds back into nothing, so drop/);
});
