import { expect, test } from 'vitest';
import { placeWords } from '../../src/build/figure-words.ts';

test.each([
  ['<p>Raise K.</p>', '<p>Raise K.</p>', ''],
  ['<!--try-->Raise K.<!--/try-->\n<p>A model.</p>', 'Raise K.', '<p>A model.</p>'],
  ['<p><!--try-->Raise K.<!--/try--></p>', 'Raise K.', ''],
])('%j is parted', (content, above, below) => expect(placeWords(content)).toEqual({ above, below }));
