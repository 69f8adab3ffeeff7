import { expect, test } from 'vitest';
import { galleryModels } from '../../src/build/gallery.ts';
import { analyze } from '../../src/solver/analyze.ts';
import { contains } from '../../src/solver/numerics/geometry.ts';
import { loadSystem } from '../../src/solver/model/system.ts';

const gallery = galleryModels();
const reportOn = (name, set?) => analyze(loadSystem(gallery.find((entry) => entry.name === name).model, set));
const kindInside = (name, set?) =>
  reportOn(name, set).equilibria.find(({ point }) => Math.min(...point) > 0).kind;

test.each(gallery)('$name starts inside its window and its sliders', ({ model, sliders }) => {
  const { parameters, bounds, start } = loadSystem(model).model;
  expect(contains(bounds, start)).toBe(true);
  expect(Object.keys(sliders).sort()).toEqual(Object.keys(parameters).sort());
  for (const [name, [low, high]] of Object.entries(sliders))
    expect(parameters[name], name).toSatisfy((value) => value >= low && value <= high);
});

test.each([
  ['rosenzweig-macarthur', { K: 2.9 }],
  ['holling-tanner', { s: 0.4 }],
  ['allee-prey', { d: 0.45 }],
  ['van-der-pol', { b: -0.1 }],
])('%s opens on a stable cycle, which %j removes', (name, set) => {
  expect(reportOn(name).cycles).toMatchObject([{ stable: true }]);
  expect(reportOn(name, set).cycles).toEqual([]);
});

test('the competitors and the parasitoids do what their descriptions say', () => {
  expect(kindInside('two-competitors')).toBe('saddle');
  expect(kindInside('two-competitors', { a: 0.5, b: 0.5 })).toBe('stable node');
  expect(kindInside('nicholson-bailey')).toBe('unstable focus');
  expect(kindInside('beddington-free-lawton')).toBe('unstable focus');
});
