import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, distanceToSegment } from '../../../src/solver/numerics/geometry.ts';
import { trace } from '../../../src/solver/integrate/trace.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { findNullclines } from '../../../src/solver/portrait/nullclines.ts';
import { scaledFrame } from '../../../src/features/lab/viewport/scaled-frame.ts';
import { widthOf } from '../../../src/features/lab/viewport/ticks.ts';
import { CENTRE, moveWindow, problemWith, windowOn } from '../../../src/features/lab/viewport/window.ts';
import { pathOf } from '../../../src/figures/parts/plot/path.ts';

const WIDE = { x: [1e-9, 1e3], y: [1e-9, 1e3], log: [true, true] };
const wide = scaledFrame(WIDE, 1.25);
const labels = (bounds, axis) =>
  scaledFrame(bounds, 1.25)
    .ticks(axis)
    .map(([, label]) => label)
    .filter(Boolean);

/** The middles of the chords that are drawn for a line, where they are in view. */
function drawnMiddles(frame, line) {
  const shares = frame.refine(line).map(frame.toShare);
  return shares
    .slice(1)
    .map((end, index) => between(shares[index], end, 0.5))
    .filter((share) => share.every((part) => part > 0 && part < 1));
}

describe('log axes', () => {
  it('scale each axis on its own', () => {
    const frame = scaledFrame({ x: [0, 4], y: [0.01, 100], log: [false, true] }, 1);
    expect(frame.toShare([1, 10])).toEqual([0.25, expect.closeTo(0.25, 12)]);
    expect(frame.snap([0.25, 0.75])).toEqual([1, 0.1]);
    expect(frame.snap([-1, 2])).toEqual([0, 0.01]);
  });

  it('turn a direction by its per-capita rates', () => {
    const [across, down] = scaledFrame(WIDE, 1).turn([1e-6, 100], [1e-6, 100]);
    expect(across / down).toBeCloseTo(-1, 12);
  });

  it('have ticks at decades, and between them over short ranges', () => {
    expect(labels(WIDE, 1)).toEqual(['10⁻⁸', '10⁻⁶', '10⁻⁴', '10⁻²', '10⁰', '10²']);
    expect(labels({ ...WIDE, y: [1, 20] }, 1)).toEqual(['1', '2', '5', '10', '20']);
    expect(labels({ ...WIDE, y: [2, 3] }, 1)).toEqual(['2', '2.2', '2.4', '2.6', '2.8', '3']);
  });

  it('leave zero and negative values out of view, and bend a line that runs to them', () => {
    expect(windowOn({ x: [0, 5], y: [-3, -1] }, ['log', 'log'])).toEqual({ x: [0.0005, 5], y: [0.0001, 1] });
    const line = [
      [-1, 2],
      [1, 0],
    ];
    expect(pathOf([line], wide)).toMatch(/^[ML\d. -]+$/);
    const middles = drawnMiddles(wide, line).map(wide.fromShare);
    expect(middles.length).toBeGreaterThan(5);
    for (const [x, y] of middles) expect(Math.abs(Math.log(x + y))).toBeLessThan(0.05);
  });

  it('show a nullcline rightly over twelve decades', () => {
    const [lines] = findNullclines(loadSystem("x'=y-x^2/(1e-6+x)\ny'=1"), WIDE);
    const middles = lines.flatMap((line) => drawnMiddles(wide, line)).map(wide.fromShare);
    expect(Math.min(...middles.map(([, y]) => y))).toBeLessThan(2e-9);
    expect(Math.max(...middles.map(([, y]) => y))).toBeGreaterThan(500);
    for (const [x, y] of middles) expect(Math.abs(Math.log((y * (1e-6 + x)) / x ** 2))).toBeLessThan(0.05);
  });

  it('show an orbit rightly over twelve decades', () => {
    const { points } = trace(loadSystem("x'=-x\ny'=-2*y"), [1e3, 1e3], { duration: 13, bounds: WIDE });
    const [from, to] = [
      [1e3, 1e3],
      [1e-3, 1e-9],
    ].map(wide.toShare);
    const middles = drawnMiddles(wide, points);
    expect(middles.length).toBeGreaterThan(20);
    for (const share of middles) expect(distanceToSegment(share, from, to)).toBeLessThan(1e-3);
  });
});

describe('the window', () => {
  it('pans with the pointer and zooms about it', () => {
    const bounds = { x: [0, 10], y: [1, 1e4], log: [false, true] };
    expect(moveWindow(bounds, CENTRE, [0.6, 0.75])).toEqual({ x: [-1, 9], y: [10, 1e5] });
    expect(moveWindow(bounds, [0, 1], [0, 1], 2)).toEqual({ x: [0, 5], y: [1, 100] });
  });

  it.each([false, true])('neither collapses nor overflows (log: %s)', (log) => {
    for (const zoom of [0, 0.5, 2, Infinity, NaN]) {
      let bounds = { x: [1, 3], y: [0.5, 2] };
      for (let step = 0; step < 200; step++)
        bounds = moveWindow({ ...bounds, log: [log, log] }, CENTRE, CENTRE, zoom);
      expect([problemWith(bounds.x, log), problemWith(bounds.y, log)]).toEqual([undefined, undefined]);
    }
  });

  it('has labels that differ and stay apart on a phone', async () => {
    expect(labels({ x: [0, 1], y: [1, 1.00005] }, 1)).toContain('1.00001');
    expect(labels({ x: [0, 1], y: [0, 3e6] }, 1)).toContain('2×10⁶');
    const power = (min, max) =>
      fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => 10 ** (tenths / 10));
    const property = fc.property(power(-6, 6), power(-7, 8), fc.boolean(), (low, growth, log) => {
      const range = [low, low * (1 + growth)];
      const frame = scaledFrame({ x: range, y: range, log: [log, log] }, 1.25);
      const [across, up] = [0, 1].map((axis) => frame.ticks(axis).filter(([, label]) => label));
      expect(across.length).toBeGreaterThan(0);
      expect(new Set(up.map(([, label]) => label)).size).toBe(Math.max(2, up.length));
      const place = (value) => frame.toShare([value, low])[0] * (310 - (frame.margin ?? 38));
      across.slice(1).forEach(([value, label], index) => {
        const [before, other] = across[index];
        expect(place(value) - place(before)).toBeGreaterThan((widthOf(label) + widthOf(other)) / 2);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
