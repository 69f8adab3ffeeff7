import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/shared/input-error.ts';
import { toText } from '../../../src/solver/expression/text.ts';
import { readModel } from '../../../src/solver/model/read.ts';
import { createSystem } from '../../../src/solver/model/system.ts';
import { seeded } from '../expression/arbitraries.ts';

const PAIR = "x'=-y\ny'=x\n";
const equations = (text) => readModel(text).equations.map(toText);

test('reads every kind of statement', () => {
  const model = readModel(String.raw`# A comment
" A note for XPPAUT's menu
dN/dt = grow(n) - \
   eaten   # the rest of the line
P' = c*eaten - half*P
grow(u) = r*u*(1 - u/K)
eaten = a N P
!half = d/two
number two=2
p r = 1/2, K=1e3 a=0,25
param c=-1; d=2^-1,
i n=3
P(0)=4
aux total=N+P
set fast {r=2}
global -1 {N-1} {N=N+a; p=N}
@ xlo=1, xhi=5, ylo=-1, yhi=2, total=50, meth=cvode, dt=.01
done
anything at all`);
  expect(model).toMatchObject({
    kind: 'flow',
    variables: ['N', 'P'],
    parameters: { r: 0.5, K: 1000, a: 0.25, c: -1, d: 0.5 },
    start: [3, 4],
    bounds: { x: [1, 5], y: [-1, 2] },
    boundsGiven: true,
    duration: 50,
  });
  expect(model.equations.map(toText)).toEqual(['r*N*(1 - N/K) - a*N*P', 'c*(a*N*P) - d/2*P']);
  expect(model.auxiliaries.map(({ name, value }) => [name, toText(value)])).toEqual([['total', 'N + P']]);
  const [{ direction, condition, resets }] = model.events;
  expect([direction, toText(condition)]).toEqual([-1, 'N - 1']);
  expect(resets.map(({ name, value }) => `${name}=${toText(value)}`)).toEqual(['N=N + a', 'P=N']);
});

test.each(['x(t+1)=2x\ny(t+1)=x', 'x(t+1)=2x(t)\ny(t + 1)=x(t)', "x'=2x\ny'=x\n@ METH=Discrete"])(
  'reads the map %j',
  (text) => {
    expect(readModel(text).kind).toBe('map');
    expect(equations(text)).toEqual(['2*x', 'x']);
  },
);

test('reads a model pasted from a word processor', () => {
  expect(readModel('\ufeffx′ ＝ −β·y\r\ny’\t=\u00a0x²\rpar β＝２')).toEqual(
    readModel("x'=-β*y\ny'=x^2\npar β=2"),
  );
});

test('short keywords can still be names', () => {
  expect(equations("p ' = a\ni' = g(b)\na = 1\nb = 2\ng (u) = u")).toEqual(['1', '2']);
});

test('k and K are two names where both are declared, and so are T and time', () => {
  expect(equations("x'=k*X/K\ny'=t/T\npar k=1, K=2, T=3")).toEqual(['k*x/K', 't/T']);
});

test('an argument hides a name only inside its own function', () => {
  expect(equations("x'=f(y)\ny'=g(x,y)\nf(x)=x+s\ns=2x\ng(y,x)=f(y)/x")).toEqual(['y + 2*x', '(x + 2*x)/y']);
  expect(equations("x'=f(2)\ny'=x\nf(U)=3u")).toEqual(['3*2', 'x']);
});

test('names from JavaScript are ordinary names', () => {
  const model = readModel("x'=constructor\ny'=toString\npar constructor=2, toString=3");
  expect(createSystem(model).with({ toString: 4 }).field(0, 0)).toEqual([2, 4]);
});

test('chooses a window around the start when none is given', () => {
  expect(readModel(PAIR)).toMatchObject({ bounds: { x: [0, 10], y: [0, 10] }, boundsGiven: false });
  expect(readModel(`${PAIR}init x=500, y=-5`).bounds).toEqual({ x: [0, 2000], y: [-20, 20] });
  expect(readModel(`${PAIR}@ xhi=3, yhi=4`).bounds).toEqual({ x: [0, 3], y: [0, 4] });
});

test('follows xp and yp in giving the window to the variables', () => {
  const window = 'xlo=0, xhi=100, ylo=1, yhi=2';
  expect(readModel(`${PAIR}@ xp=y, yp=x, ${window}`).bounds).toEqual({ x: [1, 2], y: [0, 100] });
  expect(readModel(`${PAIR}@ xp=t, yp=y, ${window}`)).toMatchObject({
    bounds: { x: [0, 10], y: [1, 2] },
    boundsGiven: false,
  });
});

test.each([
  ["z'=1", /one or two/, 3, 1],
  ['par a=1, a=2', /twice/, 3, 10],
  ['par beta=1, β=2', /twice/, 3, 13],
  ['par x=1', /twice/, 3, 5],
  ['par t=1', /time/, 3, 5],
  ['par sin=1', /built in/, 3, 5],
  ['par a', /name=value/, 3, 5],
  ['par a=', /Nothing/, 3, 7],
  ['par a=1, b', /Unknown name “b”/, 3, 10],
  ['par a=1,000', /1000 or 1\.000/, 3, 7],
  ['par a=1, b=2a', /Unknown name “a”/, 3, 13],
  ['init z=1', /not “z”/, 3, 6],
  ['u=1+\\\n  q', /Unknown name “q”/, 4, 3],
  ['u=2^3^2', /brackets/, 3, 6],
  ['u=v\nv=u', /itself/, 3, 1],
  ['f(u,u)=u', /argument twice/, 3, 1],
  ['f(X)=3x', /same way on both sides/, 3, 1],
  ['!c=2x', /may not depend on x/, 3, 1],
  ['u=x(t-1)', /Delays/, 3, 3],
  ['u=delay(x,1)', /“delay” is not supported/, 3, 3],
  ['u=ran(1)', /“ran” is not supported/, 3, 3],
  ['u=int{exp(-t)#x}', /Integral equations/, 3, 1],
  ['@ t0=5', /“t0”/, 3, 3],
  ['wiener w', /“wiener”/, 3, 1],
  ['table f data.tab', /“table”/, 3, 1],
  ['markov z 2', /“markov”/, 3, 1],
  ['#include more.ode', /#include/, 3, 1],
  ["u[1..5]'=1", /Arrays/, 3, 1],
  ['0=x+y', /Algebraic/, 3, 1],
  ["z''=1", /second-order/, 3, 1],
  ['global 2 x {x=0}', /direction/, 3, 1],
  ['par a=1\nglobal 1 x {a=0}', /not “a”/, 4, 13],
  ['@ xlo=2, xhi=1', /lower to a higher/, 3, 10],
  ['hello', /not understood/, 3, 1],
])('refuses %j', (rest, message, line, column) => {
  expect(() => readModel(PAIR + rest)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line, column }),
  );
});

test('refuses an empty file, and a flow mixed with a map', () => {
  expect(() => readModel('')).toThrow(/has 0/);
  expect(() => readModel("x'=1\ny(t+1)=2")).toThrow(/flow and the other a map/);
});

test('refuses what lies past the limits', () => {
  const lines = (count, line) => PAIR + Array.from({ length: count }, (_, n) => line(n)).join('\n');
  expect(() => readModel('#'.repeat(100_001))).toThrow(/100000 characters/);
  expect(() => readModel(lines(300, (n) => `par a${n}=1`))).toThrow(/200 declarations/);
  expect(() => readModel(lines(60, (n) => (n ? `u${n}=u${n - 1}*u${n - 1}` : 'u0=x')))).toThrow(
    /2000 symbols/,
  );
  expect(() => readModel(lines(60, (n) => (n ? `f${n}(u)=f${n - 1}(f${n - 1}(u))` : 'f0(u)=u*u')))).toThrow(
    /2000 symbols/,
  );
  expect(() => readModel(lines(60, (n) => (n < 59 ? `u${n}=u${n + 1}` : 'u59=x')))).toThrow(
    /20 definitions deep/,
  );
});

test('any text gives a working model or a located error', async () => {
  const valid = "x'=a*x-f(y)\ny'=x*y-u\nf(v)=v^2\nu=y/2\npar a=1\ninit x=1\nglobal 1 x-2 {x=1}\n@ xhi=3\n";
  const insertion = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(..."\n\\#=,;(){}'!@ xtfu0"),
  );
  const damaged = fc
    .array(fc.tuple(fc.nat(valid.length), fc.nat(3), insertion), { maxLength: 3 })
    .map((edits) =>
      edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), valid),
    );
  await fc.assert(
    fc.property(fc.oneof(damaged, fc.string({ unit: 'binary' })), (text) => {
      try {
        expect(createSystem(readModel(text)).jacobian(1, 1)).toHaveLength(4);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.column).toBeLessThanOrEqual(text.split(/\r\n?|\n/)[error.line - 1].length + 1);
      }
    }),
    { ...seeded, numRuns: 3000 },
  );
});
