import { expect, test } from 'vitest';
import synonyms from '../../../content/synonyms.json';
import { hasEveryWord, wordingsOf } from '../../../src/features/search/wordings.ts';

test.each([
  ['isoclines', ['nullcline', 'isoclines']],
  ['Liapunov', ['Lyapunov', 'Liapunov']],
  ['center manifold', ['centre manifold', 'center manifold']],
  ['linearization', ['linearisation', 'linearization']],
  ['group defense', ['group defence', 'group defense']],
  ['generalized Hopf', ['Bautin', 'generalised hopf', 'generalized Hopf']],
  ['period-doubling', ['flip', 'period-doubling']],
  ['Poincare map', ['return map', 'Poincare map']],
  ['size', ['size']],
  ['极限环', ['极限环']],
])('“%s” is looked for as %j', (query, wordings) => {
  expect(wordingsOf(query, synonyms)).toEqual(wordings);
});

test.each([
  ['isotope', false],
  ['Liouville', false],
  ['cycle zebra', false],
  ['cycles', true],
  ['bifurcating', true],
  ['lim', true],
  ['poincare-bendixson', true],
  ['Li’s', true],
  ['极限', true],
])('whether a text has every word of “%s”: %s', (query, isThere) => {
  const text = 'Li’s limit cycle is born in a bifurcation: Poincaré–Bendixson. 稳定极限环';
  expect(hasEveryWord(text, query)).toBe(isThere);
});
