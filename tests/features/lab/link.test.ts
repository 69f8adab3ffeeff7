import * as fc from 'fast-check';
import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { encodeLink } from '../../../src/shared/links/encode.ts';
import { embedCode } from '../../../src/features/lab/embed-code.ts';
import { LONGEST_LINK, readLabLink } from '../../../src/features/lab/state/link.ts';
import { writeLabLink } from '../../../src/figures/runtime/lab-link.ts';
import { always, between } from '../../support/properties.ts';

const SAMPLES = globSync('tests/fixtures/formats/lab-links-1*.txt').flatMap((file) =>
  readFileSync(file, 'utf8').trim().split(/\s+/),
);
const STATE = { widget: 'PhasePlane', model: "# 捕食者\nx' = α*x\ny' = -y\npar α=1", set: { α: 0.1 + 0.2 } };
const LINK = writeLabLink(STATE);

test('there is a readable version 1 link for each widget', () => {
  const widgets = globSync('src/figures/catalogue/*/*.widget.tsx').map((file) =>
    basename(file, '.widget.tsx'),
  );
  expect(SAMPLES.map((link) => readLabLink(link).widget).sort()).toEqual(widgets.sort());
  expect(SAMPLES.map(readLabLink).find(({ widget }) => widget === 'PhasePlane')).toMatchObject({
    model: expect.stringContaining("y' = y*(x - 1 - y)"),
    set: { a2: 0.55 },
    bounds: { x: [0, 6.5], y: [0, 2.4] },
    starts: [[2.1, 1]],
    lab: { scales: ['linear', 'linear'], windowMoved: true },
  });
});

test('any state comes back exactly, at any scale', () => {
  const value = fc.tuple(between(1, 10), fc.integer({ min: -12, max: 12 })).map(([a, b]) => a * 10 ** b);
  const range = value.map((low) => [low, 3 * low]);
  const state = fc.record({
    widget: fc.constant('BifurcationDiagram'),
    model: fc.string({ unit: 'binary', maxLength: 300 }),
    set: fc.dictionary(fc.stringMatching(/^[a-zα-ω]\d?$/), value),
    bounds: fc.record({ x: range, y: range }),
    along: fc.record({ r: range }),
    starts: fc.array(fc.tuple(value, value), { maxLength: 12 }),
    duration: value,
  });
  return always([state], (each) => {
    const link = writeLabLink(each);
    expect(link).toMatch(/^lab=1\.[\w-]+\.[0-9a-f]{8}$/);
    expect(readLabLink(link)).toEqual(each);
  });
});

test('any data in any setting is either kept or refused by name', () => {
  const keys = [...new Set(SAMPLES.flatMap((link) => Object.keys(readLabLink(link))))].filter(
    (key) => key !== 'widget',
  );
  return always(
    [fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 3 })],
    (key, value) => {
      const state = { ...STATE, [key]: value };
      let read;
      try {
        read = readLabLink(writeLabLink(state));
      } catch (error) {
        return expect(error.message).toContain(`its setting “${key}”`);
      }
      expect(JSON.stringify(read)).toBe(JSON.stringify(state));
    },
    500,
  );
});

test('a link survives a mail program', () => {
  const mailed = `https://example.org/lab/#${LINK.replace('=', '%3D')}`.replace(/.{60}/g, '$&\r\n> ');
  expect(readLabLink(`${mailed}.`)).toEqual(STATE);
});

test('a link cut off anywhere says so', () => {
  for (let end = 0; end < LINK.length; end++)
    expect(() => readLabLink(LINK.slice(0, end))).toThrow(/cut off/);
});

test.each([
  ['damaged', LINK.replace('eyJ', 'eyK')],
  ['damaged', encodeLink('lab', 1, null)],
  ['damaged', encodeLink('lab', 1, { model: '' })],
  ['newer version', encodeLink('lab', 2, STATE)],
  ['holds no figure', encodeLink('set', 1, STATE)],
  ['too long', LINK + ' '.repeat(LONGEST_LINK)],
])('a bad link: %s', (words, link) => expect(() => readLabLink(link)).toThrow(words));

const many = (count, item) => Array(count).fill(item);

test.each([
  ...['update', 'ref', 'key', 'children', '__proto__', 'constructor'].map((key) => [key, {}]),
  ['widget', '../figure/hydrate'],
  ['model', 7],
  ['set', { a: '1' }],
  ['set', { a: Infinity }],
  ['set', JSON.parse('{"__proto__": 1}')],
  ['sliders', { prototype: 1 }],
  ['sliders', { a: [1, 1] }],
  ['sliders', { a: [0, 1, 0] }],
  ['bounds', { x: [0, 1] }],
  ['bounds', { x: [1, 0], y: [0, 1] }],
  ['bounds', { x: [1, 1 + 1e-15], y: [0, 1] }],
  ['bounds', { x: [-1e308, 1e308], y: [0, 1] }],
  ['plane', { a: [0, 1] }],
  ['count', 1e9],
  ['count', 1.5],
  ['laps', 1e6],
  ['step', 0],
  ['steps', [0, 1]],
  ['duration', -1],
  ['zoom', 1e9],
  ['starts', many(17, [1, 1])],
  ['corners', many(17, [1, 1])],
  ['curves', many(13, { formula: 'x' })],
  ['dulac', 'x+'.repeat(1001)],
  ['marks', many(41, {})],
  ['marks', [{ tone: 'red; background: url(x)' }]],
  ['marks', [{ side: 'up' }]],
  ['marks', [{ dangerouslySetInnerHTML: { __html: '<b>' } }]],
  ['marks', [{ label: { type: 'script' } }]],
  ['lab', { deep: [[[[[1]]]]] }],
])('the setting %s is refused (%#)', (key, value) => {
  expect(() => readLabLink(writeLabLink({ ...STATE, [key]: value }))).toThrow(`its setting “${key}”`);
});

test.each(['lab/', 'lab', 'lab/index.html', 'lab/?from=mail#lab=old', 'lab/embed/'])(
  'the embed code made at %s points to the embed view',
  (path) =>
    expect(embedCode(`https://example.org/a&b/${path}`, STATE, { phone: 900, wide: 600 })).toContain(
      `src="https://example.org/a&amp;b/lab/embed/#${LINK}"`,
    ),
);

test('a link keeps the settings of other widgets, and may lack those that its own needs', () => {
  const state = {
    widget: 'TraceDeterminant',
    at: ['a/b', 0],
    dulac: '1/x',
    regions: false,
    local: true,
    layers: ['other'],
  };
  expect(readLabLink(writeLabLink(state))).toEqual(state);
  expect(readLabLink(writeLabLink({ widget: 'Cobweb' }))).toEqual({ widget: 'Cobweb' });
});
