import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { ListingName } from '../../../src/features/teach/ListingName.tsx';

const shown = (more) =>
  renderToString(
    h(ListingName, {
      listing: { number: '1.1', titleHtml: 'A blank', level: 'core', kind: 'formula', ...more },
    }),
  );

test('a teacher is told when students can share an answer, and why', () => {
  expect(shown({ sameAnswerHtml: 'The proof is general.' })).toMatch(
    /share one answer.*The proof is general/,
  );
  expect(shown({})).not.toContain('share');
});
