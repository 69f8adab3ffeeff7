import { expect, test } from 'vitest';
import { changedKeys, revisionWarnings, servedRevisions } from '../../src/build/revisions.ts';

const model = "x' = x*(1 - a*y)\ny' = y*(x - b)\npar a=1, b=2\n";
const kept = {
  id: 'rest',
  revision: 1,
  kind: 'number',
  model,
  draw: { a: [1, 2], level: [3, 4] },
  question: 'Find the\nprey.',
  answer: 'b',
  hints: ['Look.'],
  mistakes: [{ answer: 'a', reply: 'No.' }],
};

test.each([
  [{ hints: ['Look again.'], title: 'New', mistakes: [], help: [{}], question: 'Find the prey.' }, []],
  [{ model: `# A comment\n${model.replace('a*y', 'a * y')}` }, []],
  [{ model: model.replace('b=2', 'b=3') }, ['model']],
  [{ model: model.replace('x - b', 'x + b') }, ['model']],
  [{ draw: { level: [3, 4], a: [1, 2] } }, ['draw']],
  [{ draw: { a: [1, 2], level: [3, 5] } }, ['draw']],
  [{ question: 'Find the predators.', tolerance: 0.1 }, ['question', 'tolerance']],
])('%j needs a new revision for %j', (change, keys) =>
  expect(changedKeys(kept, { ...kept, ...change })).toEqual(keys),
);

test('links get a mended hint, but the kept copy of what has changed, been revised or left', () => {
  const served = (...course) => servedRevisions(course, [kept]);
  const [mended, changed] = [
    { ...kept, hints: ['Mended.'] },
    { ...kept, answer: 'a' },
  ];
  const revised = { ...changed, revision: 2 };
  expect(served(mended)).toEqual({ current: [mended], earlier: [] });
  expect(served(changed)).toEqual({ current: [kept], earlier: [] });
  expect(served(revised)).toEqual({ current: [revised], earlier: [kept] });
  expect(served()).toEqual({ current: [], earlier: [kept] });
  expect([mended, changed, revised].map((each) => revisionWarnings([each], [kept]))).toEqual([
    [],
    [expect.stringContaining('has changed in answer')],
    [expect.stringContaining('to keep rest.2')],
  ]);
});
