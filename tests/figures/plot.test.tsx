import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { formatNumber } from '../../src/solver/numerics/format.ts';
import { formatEigenvalues } from '../../src/figures/parts/plot/format.ts';
import { snap, ticksOf } from '../../src/figures/parts/plot/frame.ts';
import { Curves, Dot } from '../../src/figures/parts/plot/marks.tsx';
import { Notation, symbolOf } from '../../src/figures/runtime/notation.tsx';
import { heightOf } from '../../src/figures/parts/plot/series.ts';
import { Status } from '../../src/figures/parts/layout/Layout.tsx';
import { Plot } from '../../src/figures/parts/plot/Plot.tsx';

test.each([
  [6.5225987, '6.52'],
  [-0.25, '−0.25'],
  [-0, '0'],
  [2.807e-12, '2.81×10⁻¹²'],
  [-4.5e7, '−4.5×10⁷'],
  [12345, '12300'],
])('%d reads as %s', (value, text) => expect(formatNumber(value)).toBe(text));

test('a conjugate pair is written once', () => {
  expect(
    formatEigenvalues([
      [0.5, -2.3979],
      [0.5, 2.3979],
    ]),
  ).toBe('0.5 ± 2.4$i$');
});

test('ticks are round and reach both ends', () => {
  expect(ticksOf([0, 1.2], 6)).toEqual([0, 0.2, 0.4, 0.6, 0.8, 1, 1.2]);
  expect(ticksOf([-3000, 2100], 6)).toEqual([-3000, -2000, -1000, 0, 1000, 2000]);
});

test('a dragged value is round and stays in its range', () => {
  expect([snap(0.73469, [0.3, 4]), snap(9, [0.3, 4])]).toEqual([0.73, 4]);
});

test('labels are set as mathematics, and markup in them stays text', () => {
  expect(renderToString(<Notation text={`<b> ${symbolOf('beta0')} $\\det J^2$`} />)).toBe(
    '<span>&lt;b> <i>β</i><sub>0</sub> det <i>J</i><sup>2</sup></span>',
  );
});

test('marks land at their share of the plot, and those outside it are left out', () => {
  const html = renderToString(
    <Plot title="Test" bounds={{ x: [0, 4], y: [0, 2] }} aspect={2}>
      <Curves
        lines={[
          [
            [0, 0],
            [4, 1],
          ],
        ]}
      />
      <Dot at={[1, 1.5]} />
      <Dot at={[5, 1]} />
    </Plot>,
  );
  expect(html).toContain('d="M0 2000L4000 1000"');
  expect(html.match(/<svg x="[^"]*" y="[^"]*" overflow/g)).toEqual(['<svg x="25%" y="25%" overflow']);
});

test('the height of a time series holds still while its peak creeps, and keeps to the window', () => {
  const heightFor = (peak) => heightOf({ times: [0], points: [[peak, 1]] }, { x: [0, 7], y: [0, 2] });
  expect([4, 4.1, 4.25].map(heightFor)).toEqual(Array(3).fill([0, 4.5]));
  expect(heightFor(20)).toEqual([0, 7]);
});

test('a status breaks between points, and never inside one', () => {
  const html = renderToString(<Status text="Saddles at (0, 0), (3.33, −1) and (1×10⁻⁵, 2), periods 2, 3." />);
  expect(html.replaceAll('\u00a0', '~')).toContain('(0,~0), (3.33,~−1) and (1×10⁻⁵,~2), periods 2, 3.');
});
