import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/shared/input-error.ts';
import { toText } from '../../../src/solver/expression/text.ts';
import { completeModel } from '../../../src/solver/model/draft.ts';
import { readModel } from '../../../src/solver/model/read.ts';
import { always } from '../../support/properties.ts';

test.each([
  ['rx(1-x/K)', 'r*x*(1 - x/K)', 'r K'],
  ['ecxy', 'e*c*x*y', 'e c'],
  ['alpha x + alphay', 'alpha*x + alpha*y', 'alpha'],
  ['βxy - beta', 'β*x*y - β', 'β'],
  ['constructor*x', 'constructor*x', 'constructor'],
  ['rate*x - mu*decay', 'rate*x - mu*decay', 'mu rate decay'],
  ['r1x + x0 + k_x', 'r1*x + x0 + k_x', 'r1 x0 k_x'],
  ['ab + a + b + cd', 'a*b + a + b + cd', 'a b cd'],
  ['k/K + T + t', 'k/K + T + t', 'k K T'],
  ['rxe^(-ay)', 'r*x*exp(-a*y)', 'r a'],
  ['asin(x) + bsin(pi y)', 'asin(x) + b*sin(pi*y)', 'b'],
  ['1e-3x + 2E2', '0.001*x + 200', ''],
])('reads %s as %s', (typed, meant, names) => {
  const { text, added } = completeModel(`x' = ${typed}\ny' = 1`);
  expect(toText(readModel(text).equations[0])).toBe(meant);
  expect(added.join(' ')).toBe(names);
});

test('an undeclared e has Euler’s value', () => {
  expect(readModel(completeModel("x'=e*x\ny'=1").text).parameters).toEqual({ e: Math.E });
});

test.each([
  ['dN/dt = rN - aNP\ndP/dt = -pP', 'flow', 'N P', 'r a p'],
  ['x′ = ax\ny′ = by\ndone\nnotes', 'flow', 'x y', 'a b'],
  ['ẋ=ax\ny\u0307 = by\\', 'flow', 'x y', 'a b'],
  ['x(t+1) = ax(t)\ny(t+1) = f(y)\nf(u) = bu', 'map', 'x y', 'a b'],
  ["x'=ax\ny'=0\nglobal 1 x-c {x=bx}\npar a=2", 'flow', 'x y', 'c b'],
])('completes %j', (typed, kind, variables, names) => {
  const { text, added } = completeModel(typed);
  expect(readModel(text)).toMatchObject({ kind, variables: variables.split(' ') });
  expect(added.join(' ')).toBe(names);
});

test.each([
  ['rx(1-x', /never closed/, 8],
  ['a+*2', /before “\*”/, 8],
  ['a+sinx', /sin/, 8],
  ['a+sec(x)', /Unknown name “sec”/, 8],
  ['a+delay(x,1)', /not supported/, 8],
])('points at the fault in %s', (typed, message, column) => {
  expect(() => completeModel(`x' = 1\ny' = ${typed}`)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line: 2, column }),
  );
});

test('any text gives a model, or an error within what was typed', async () => {
  const valid = "x'=rx(1-x/K)-f(y)\ny'=βxy-rate*e\nf(v)=av^2\nglobal 1 x-2 {x=b}\n";
  const insertion = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(..."\n\\#=,(){}' xtde_0"),
  );
  const damaged = fc
    .array(fc.tuple(fc.nat(valid.length), fc.nat(3), insertion), { maxLength: 3 })
    .map((edits) =>
      edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), valid),
    );
  await always(
    [fc.oneof(damaged, fc.string({ unit: 'binary' }))],
    (typed) => {
      let draft;
      try {
        draft = completeModel(typed);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return expect(error.column).toBeLessThanOrEqual(typed.split(/\r\n?|\n/)[error.line - 1].length + 1);
      }
      expect(Object.keys(readModel(draft.text).parameters)).toEqual(expect.arrayContaining(draft.added));
      expect(completeModel(draft.text).added).toEqual([]);
    },
    1000,
  );
});
