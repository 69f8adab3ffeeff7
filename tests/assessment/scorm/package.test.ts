import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { packAssignment } from '../../../src/assessment/scorm/package.ts';
import { contentsOf, counting } from '../../support/scorm.ts';

const ASSETS = { '_astro/a.js': new Uint8Array([1]), 'theme.js': new Uint8Array([2]) };

function unpacked(settings, bank = counting(3)) {
  const { assignment } = contentsOf(counting(2), settings);
  const files = unzipSync(packAssignment(assignment, bank, '<head></head>', ASSETS));
  return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, strFromU8(bytes)]));
}

test('the manifest stands at the root, launches the player and lists every other file', () => {
  const { 'imsmanifest.xml': manifest, ...others } = unpacked();
  expect(manifest).toContain('<schemaversion>1.2</schemaversion>');
  expect(manifest).toContain('adlcp:scormtype="sco" href="homework/scorm/index.html"');
  expect(Object.keys(others)).toEqual(['homework/scorm/index.html', ...Object.keys(ASSETS)]);
  expect([...manifest.matchAll(/<file href="(.*?)"/g)].map(([, path]) => path)).toEqual(Object.keys(others));
});

test('a title stays text, without the characters that XML forbids', () => {
  expect(unpacked({ title: '<b>"R&D"\u0001\ud800 李' })['imsmanifest.xml']).toContain(
    '<title>&#60;b&#62;&#34;R&#38;D&#34; 李</title>',
  );
  expect(unpacked({ title: ' ' })['imsmanifest.xml']).toContain('<title>Homework</title>');
});

test('the page holds the assignment and its own exercises only', () => {
  const title = '</script><!-- $& $1';
  const [, json] = /<script[^>]*>(.*?)<\/script>/.exec(unpacked({ title })['homework/scorm/index.html']);
  expect(JSON.parse(json)).toEqual(contentsOf(counting(2), { title }));
});

test('an exercise that the site lacks is refused by name', () => {
  const [first, second] = counting(2);
  expect(() => unpacked({}, [first])).toThrow('version of “count-2”');
  expect(() => unpacked({}, [first, { ...second, revision: 2 }])).toThrow('version of “count-2”');
});
