import { zipSync } from 'fflate';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BATCH_LIMITS, unpack } from '../../../src/assessment/gradebook/unpack.ts';

const WORK = Buffer.from('some work '.repeat(50));
const source = (name, bytes) => ({ name, size: bytes.length, read: () => bytes });
const zipOf = (files, options?) => Buffer.from(zipSync(files, options));
const open = (zip) => unpack([source('all.zip', zip)]);
const names = ({ sources }) => sources.map(({ name }) => name);
const texts = ({ sources }) => sources.map(({ read }) => Buffer.from(read()).toString());
const firstEntry = (zip) => zip.indexOf('PK\x01\x02');

function renamed(zip, name, bytes) {
  for (let at = zip.indexOf(name); at >= 0; at = zip.indexOf(name, at + 1)) zip.set(bytes, at);
  return zip;
}

test.each([0, 6])('finds files in folders and inner zips at level %i, and passes over clutter', (level) => {
  const inner = zipOf({ 'b.json': WORK });
  const files = {
    'Núñez 李_7_assignsubmission_file': {
      'a.json': WORK,
      '.DS_Store': WORK,
      '._a.json': WORK,
      'in.ZIP': inner,
    },
    __MACOSX: { 'x.json': WORK },
    'Thumbs.db': WORK,
  };
  const found = open(zipOf(files, { level }));
  const folder = 'all.zip/Núñez 李_7_assignsubmission_file';
  expect(names(found)).toEqual([`${folder}/a.json`, `${folder}/in.ZIP/b.json`]);
  expect(texts(found)).toEqual([`${WORK}`, `${WORK}`]);
  expect(found.refusals).toEqual([]);
});

test.each([
  ['李明', [0xc0, 0xee, 0xc3, 0xf7]],
  ['José', [0x4a, 0x6f, 0x73, 0xe9]],
  ['Zoë', [0x5a, 0x6f, 0xc3, 0xab]],
  ['a/bc', [0x61, 0x5c, 0x62, 0x63]],
])('reads the name %s from a zip that does not say how it is encoded', (name, bytes) => {
  expect(names(open(renamed(zipOf({ 'NAME.json': WORK }), 'NAME', bytes)))).toEqual([`all.zip/${name}.json`]);
});

test('keeps both of two files with one name', () => {
  const zip = zipOf({ 'one.json': Buffer.from('first'), 'two.json': Buffer.from('second') });
  expect(texts(open(renamed(zip, 'two', Buffer.from('one'))))).toEqual(['first', 'second']);
});

test('reads a zip with a comment, and one with 64-bit records', () => {
  const zip = zipOf({ a: WORK });
  const commented = Buffer.concat([zip, Buffer.from('A comment')]);
  commented.writeUInt16LE(9, zip.length - 2);
  expect(texts(open(commented))).toEqual([`${WORK}`]);

  const [entry, end] = [firstEntry(zip), zip.length - 22];
  const [extra, record, locator] = [28, 56, 20].map((length) => Buffer.alloc(length));
  extra.writeUInt32LE(0x00180001);
  [24, 20, 42].forEach((offset, index) => {
    extra.writeUInt32LE(zip.readUInt32LE(entry + offset), 4 + 8 * index);
    zip.writeUInt32LE(0xffffffff, entry + offset);
  });
  zip.writeUInt16LE(extra.length, entry + 30);
  record.write('PK\x06\x06');
  record.writeUInt32LE(1, 32);
  record.writeUInt32LE(entry, 48);
  locator.write('PK\x06\x07');
  locator.writeUInt32LE(end + extra.length, 8);
  const closing = zip.subarray(end).fill(0xff, 8, 20);
  expect(texts(open(Buffer.concat([zip.subarray(0, end), extra, record, locator, closing])))).toEqual([
    `${WORK}`,
  ]);
});

test.each([
  [/password/, (zip, entry) => zip.writeUInt16LE(1, entry + 8)],
  [/unusual way/, (zip, entry) => zip.writeUInt16LE(14, entry + 10)],
  [/damaged inside/, (zip, entry) => zip.writeUInt32LE(10, entry + 24)],
  [/damaged inside/, (zip) => zip.fill(0xff, 31, 36)],
])('one bad file (%s) spoils no other', (reason, spoil) => {
  const zip = zipOf({ a: WORK, b: WORK });
  spoil(zip, firstEntry(zip));
  const [bad, good] = open(zip).sources;
  expect(bad.read).toThrow(reason);
  expect(Buffer.from(good.read())).toEqual(WORK);
});

test('a zip that is cut off anywhere says so, and stops nothing else', async () => {
  const zip = zipOf({ a: WORK, b: WORK });
  await fc.assert(
    fc.property(fc.nat(zip.length - 1), (length) => {
      const found = unpack([source('cut.zip', zip.subarray(0, length)), source('c.json', WORK)]);
      expect(found.refusals).toEqual([{ file: 'cut.zip', reason: expect.stringMatching(/cut off/) }]);
      expect(names(found)).toEqual(['c.json']);
    }),
    { seed: 1 },
  );
});

test('refuses large files, large zips and too many files without reading any', () => {
  const read = vi.fn();
  const large = unpack([
    { name: 'scan.pdf', size: 3e6, read },
    { name: 'huge.zip', size: BATCH_LIMITS.zipBytes + 1, read },
  ]);
  expect(large.refusals.map(({ reason }) => reason).join()).toMatch(/too large to be a hand-in.*over 100 MB/);
  const many = (count) => unpack(Array(count).fill({ name: 'a', size: 5000, read }));
  expect(many(BATCH_LIMITS.files).sources).toHaveLength(BATCH_LIMITS.files);
  expect(many(BATCH_LIMITS.files + 1).refusals).toEqual([
    { file: '20001 files', reason: 'More than 20,000 files cannot be added at once.' },
  ]);
  expect(read).not.toHaveBeenCalled();
});

test('refuses the whole of a zip that holds too much or too many, and goes on with the rest', () => {
  const filled = (count, bytes) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, bytes]));
  const swollen = zipOf(filled(401, WORK), { level: 0 });
  for (let at = firstEntry(swollen); at >= 0; at = swollen.indexOf('PK\x01\x02', at + 1))
    swollen.writeUInt32LE(500_000, at + 24);
  const crowded = zipOf(filled(BATCH_LIMITS.files + 1, Buffer.from('x')), { level: 0 });
  const found = unpack([
    source('a.zip', zipOf({ 'in.zip': swollen })),
    source('b.zip', crowded),
    source('c', WORK),
  ]);
  expect(found.refusals).toEqual([
    { file: 'a.zip', reason: expect.stringMatching(/200 MB/) },
    { file: 'b.zip', reason: expect.stringMatching(/20,000 files/) },
  ]);
  expect(names(found)).toEqual(['c']);
});

test('names a zip that is empty, or lies too deep', () => {
  expect(open(zipOf({})).refusals[0].reason).toMatch(/holds no files/);
  const deep = ['c', 'b', 'a'].reduce((zip, name) => zipOf({ [`${name}.zip`]: zip }), zipOf({ d: WORK }));
  expect(open(deep).refusals).toEqual([
    { file: 'all.zip/a.zip/b.zip/c.zip', reason: expect.stringMatching(/3 deep/) },
  ]);
});
