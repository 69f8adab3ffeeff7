import { drawVariant } from '../../src/assessment/exercise/draw.ts';

const BASICS = {
  id: 'sample',
  lesson: 'sample',
  revision: 1,
  title: 'Sample',
  level: 'core',
  kind: 'number',
};
const TEXTS = { question: 'Why?', hints: ['Think.'], solution: 'Because.' };

/** A variant of an exercise that has these keys, and stand-ins for the rest. */
export function variantWith(keys, seed = 0) {
  return drawVariant({ ...BASICS, ...TEXTS, answer: 1, mistakes: [], ...keys }, seed);
}
