import { readFileSync } from 'node:fs';
import { variantWith } from '../../support/variants.ts';

export const fixture = (name) => readFileSync(`tests/fixtures/formats/${name}`, 'utf8');

export const EXERCISES = [
  { id: 'product', draw: { a: { from: 2, to: 99 }, b: { from: 101, to: 999 } }, answer: 'a*b' },
  { id: 'third', revision: 2, answer: '1/3' },
  {
    id: 'pick',
    kind: 'choice',
    choices: [0, 1, 2, 3].map((n) => ({ text: `${n}`, reply: 'So.', right: n === 2 })),
  },
].map((keys) => variantWith(keys).exercise);

export const ASSIGNMENT = {
  key: 'k3v9x0q2mz',
  title: 'Week 3: <b>Núñez</b> 李',
  items: [
    { id: 'product', revision: 1, points: 2 },
    { id: 'third', revision: 2, points: 1 },
    { id: 'pick', revision: 1, points: 0.5 },
  ],
  attempts: 3,
  due: Date.UTC(2027, 0, 15, 17),
  feedback: true,
  solutions: false,
};

export const answerTo = (id, checked, more = {}, revision = id === 'third' ? 2 : 1) => ({
  id,
  revision,
  work: { answer: checked, checked, attempts: 1, hints: 0, solution: false, ...more },
});
