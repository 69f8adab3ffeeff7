import { expect, test } from 'vitest';
import { findApi } from '../../../src/assessment/scorm/find-api.ts';

const api = () => ({ LMSInitialize: () => 'true' });

function frame(keys = {}) {
  const made = { ...keys };
  made.parent ??= made;
  return made;
}

const foreign = (keys) =>
  Object.defineProperty(frame(keys), 'API', {
    get() {
      throw new DOMException('Blocked a frame from another origin.', 'SecurityError');
    },
  });

test('the nearest parent wins over a further one and the opener', () => {
  const API = api();
  const top = frame({ API: api(), opener: frame({ API: api() }) });
  expect(findApi(frame({ parent: frame({ API, parent: top }) }))).toBe(API);
});

test('then come the opener of the topmost frame, and its parents', () => {
  const API = api();
  expect(findApi(frame({ parent: frame({ opener: frame({ parent: frame({ API }) }) }) }))).toBe(API);
});

test('frames of another origin, and other things called API, are passed over', () => {
  const API = api();
  expect(findApi(frame({ API: {}, parent: foreign({ parent: frame({ API }) }) }))).toBe(API);
  expect(findApi(frame({ parent: foreign({ opener: foreign() }) }))).toBeUndefined();
});
