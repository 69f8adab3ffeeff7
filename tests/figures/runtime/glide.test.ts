import { expect, test } from 'vitest';
import { glide, GLIDE_MS } from '../../../src/figures/runtime/glide.ts';

function startGlide() {
  const shares = [];
  const waiting = [];
  const stop = glide(
    (share) => shares.push(share),
    (onFrame) => waiting.push(onFrame),
  );
  return { shares, stop, waiting, frameAt: (share) => waiting.shift()(5000 + share * GLIDE_MS) };
}

test('a glide starts gently, ends exactly however late its last frame, and asks for no more', () => {
  const { shares, waiting, frameAt } = startGlide();
  [0, 0.25, 0.5, 7].forEach(frameAt);
  expect(shares).toEqual([0, 5 / 32, 0.5, 1]);
  expect(waiting).toEqual([]);
});

test('a glide that is stopped reports nothing more', () => {
  const { shares, stop, frameAt } = startGlide();
  frameAt(0);
  stop();
  frameAt(0.5);
  expect(shares).toEqual([0]);
});
