import { describe, expect, test } from 'vitest';
import { galleryModels } from '../../../src/build/gallery.ts';
import { evaluate } from '../../../src/solver/expression/compile.ts';
import { operandsOf } from '../../../src/solver/expression/walk.ts';
import { InputError } from '../../../src/shared/input-error.ts';
import { toText } from '../../../src/solver/expression/text.ts';
import { iterate } from '../../../src/solver/integrate/iterate.ts';
import { integratePulsed } from '../../../src/solver/integrate/pulsed.ts';
import { completeModel } from '../../../src/solver/model/draft.ts';
import { variablesOf } from '../../../src/solver/model/one-variable.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { writeModel } from '../../../src/solver/model/write.ts';
import { always } from '../../support/properties.ts';
import { runXppaut, xppautExamples } from '../../support/xppaut.ts';
import { anyTree } from '../expression/arbitraries.ts';

const examples = xppautExamples();
const inFolder = (folder, names) => names.split(' ').map((name) => `${folder}/${name}`);
const IN_SCOPE = [
  ...inFolder(
    'ode',
    'bob cable cobweb2 del_log delta ev1 fhn forcpend hhred invpend lamomeg lecar lin lo ml1',
  ),
  ...inFolder('ode', 'greg iaf nnet nochaos pend pendx pp torus vdp vlsi wcstim'),
  ...inFolder('odes', 'bvp1 del_log wc'),
];

/** What a refusal may say, and what its line must then hold. */
const CAUSES = [
  [/one or two equations.*this has ([3-9]|\d\d+)\./, /'|\/dt|t\+1/i],
  [/“delay” is not supported/, /delay/i],
  [/^Arrays/, /\[\d+\.\./],
  [/^Algebraic/, /^0 *=/],
  [/^Integral/, /int[[{]/],
  ...'table tabular wiener markov volt special export mksol ran'
    .split(' ')
    .map((word) => [new RegExp(`“${word}”.* not supported`), new RegExp(word)]),
];

/** XPPAUT prints single precision, and places an event by linear interpolation within a step. */
const toleranceOf = ({ model }) => (model.events.length > 0 ? 1e-4 : 1e-5);

/** Compares a dozen rows with our orbit, relative to each variable's largest size. */
function expectSameOrbit(system, rows, duration) {
  const { kind, start } = system.model;
  expect(rows.at(-1)[0] / duration).toBeCloseTo(1, 2);
  const iterates =
    kind === 'map' && iterate({ apply: (point, step) => system.field(...point, step) }, start, duration);
  const axes = [0, 1].slice(0, system.model.dimension);
  const sizes = [1, 2].map((column) => Math.max(...rows.map((row) => Math.abs(row[column]))));
  for (let sample = 0; sample < 12; sample++) {
    const [time, ...theirs] = rows[Math.floor(((sample + 0.937) / 12) * rows.length)];
    const ours = iterates ? iterates.points[time] : integratePulsed(system, start, { duration: time }).end;
    for (const axis of axes)
      expect(Math.abs(ours[axis] - theirs[axis]), `variable ${axis} at t = ${time}`).toBeLessThanOrEqual(
        toleranceOf(system) * sizes[axis],
      );
  }
}

describe('an example of XPPAUT’s', () => {
  test.each(IN_SCOPE)('%s opens, and has XPPAUT’s orbit', (name) => {
    const text = examples[name];
    expect(completeModel(text)).toEqual({ text, added: [] });
    const system = loadSystem(text);
    const stepping =
      system.model.kind === 'map'
        ? 'njmp=1'
        : system.model.events.length > 0
          ? 'meth=rungekutta,dt=0.0001,njmp=100'
          : 'meth=qualrk,toler=1e-12,dt=0.01,njmp=1';
    // The torus's period only folds what is shown.
    const options = `total=20,transient=0,bound=1e30,maxstor=5000,tor_per=1e9,${stepping}`;
    expectSameOrbit(system, runXppaut(text, options), 20);

    // Many examples start at rest, where a misread term would not show.
    const start = system.model.start.map((value, axis) => value + [0.13, 0.07][axis]);
    const saved = writeModel(system, { start, duration: 10 });
    const moved = runXppaut(
      text,
      `${options},total=10\ninit ${variablesOf(system.model).map((name, axis) => `${name}=${start[axis]}`)}`,
    );
    expectSameOrbit(loadSystem(saved), moved, 10);
  });

  test.each(Object.keys(examples).filter((name) => !IN_SCOPE.includes(name)))(
    '%s is refused, with the cause and its line',
    (name) => {
      let error;
      try {
        completeModel(examples[name]);
      } catch (thrown) {
        error = thrown;
      }
      expect(error).toBeInstanceOf(InputError);
      const cause = CAUSES.find(([message]) => message.test(error.message));
      expect(cause, error.message).toBeDefined();
      expect(examples[name].split('\n')[error.line - 1]).toMatch(cause[1]);
    },
  );
});

describe('a saved model runs in XPPAUT, and has our orbit', () => {
  const long = Array.from({ length: 60 }, (_, index) => `sin(${index}.123456789*x+y)/100`).join('+');
  test.each([
    ...galleryModels().map(({ name, model }) => [name, model]),
    [
      'names that XPPAUT refuses',
      "β'=k*β*(1-β/K)-T*β*猎\n猎'=carrying_capacity*β*猎-carrying_cost*猎+sum/delay",
    ],
    ['signs and powers', "x'=-x^2+2*-y/9+(-x)^2/3+2^-x\ny'=-(y-x)^3-(y+3)^-2/50+e^-x-y"],
    ['a long formula', `f(x,y)=${long}\nx'=f(x,y)+f(y,x)-x\ny'=x-y`],
    ['pulses in both directions', "x'=-x\ny'=x-y\nglobal 0 cos(pi*t/2) {x=x+1}"],
    ['an event on the state', "x'=1\ny'=-y/5\nglobal 1 x-1.7 {x=x/3;y=y+x}\naux total=x+y"],
  ])('%s', (_, typed) => {
    const isTyped = !typed.includes('init');
    const { text, added } = completeModel(
      isTyped ? `${typed}\ninit ${/^β/.test(typed) ? 'β=1, 猎' : 'x=0.5, y'}=1` : typed,
    );
    const system = loadSystem(text, Object.fromEntries(added.map((name, index) => [name, 1 + index / 7])));
    const duration = system.model.duration ?? 30;
    expectSameOrbit(system, runXppaut(writeModel(system, { duration })), duration);
  });
});

test('XPPAUT gives a saved formula our value', async () => {
  await always(
    [anyTree],
    (tree) => {
      const system = loadSystem(
        `x(t+1)=${toText(tree)}\ny(t+1)=y\npar a0=0.71, beta=-1.37, e=2.13\ninit x=-0.43, y=1.19`,
      );
      const [ours] = system.field(...system.model.start);
      // XPPAUT has no infinities: it divides by a small number where it should divide by zero.
      if (!(Math.abs(ours) < 1e20) || !hasFiniteParts(tree, { ...system.parameters, x: -0.43, y: 1.19 }))
        return;
      const saved = writeModel(system, { duration: 1 });
      expect(Math.abs(runXppaut(saved)[1][1] - ours), saved).toBeLessThan(1e-6 * (1 + Math.abs(ours)));
    },
    120,
  );
});

function hasFiniteParts(tree, values) {
  return (
    Number.isFinite(evaluate(tree, values)) && operandsOf(tree).every((part) => hasFiniteParts(part, values))
  );
}
