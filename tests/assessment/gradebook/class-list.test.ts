import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { CLASS_LIST_LIMITS, readClassList } from '../../../src/assessment/gradebook/class-list.ts';

const read = (content, choices) =>
  readClassList(Buffer.from(content), choices).students.map(({ id, name }) => ({ id, name }));
const CLEAN = 'ID,Name\n007,Ana Núñez\n0420,Zoë Müller\n';
const CLASS = [
  { id: '007', name: 'Ana Núñez' },
  { id: '0420', name: 'Zoë Müller' },
];

describe('a class list reads like the clean one, zeros and all', () => {
  test.each([
    ['UTF-8', Buffer.from(CLEAN)],
    ['a byte-order mark', Buffer.from(`\uFEFF${CLEAN}`)],
    ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ])('in %s', (_, bytes) => expect(read(bytes)).toEqual(CLASS));

  test.each([
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['a declared separator', `sep=|\r\n${CLEAN.replaceAll(',', '|')}`],
    ['a title', `Maths 201, autumn, group 2\n\n${CLEAN.replaceAll(',', ';')}`],
    ['empty rows', `,\n\n${CLEAN.replaceAll('\n', '\n,\n \n')}`],
    ['stray spaces', ' id , NAME \n 007 , "Ana  Núñez"\n0420,Zoë\u00a0Müller '],
    ['apostrophes that keep zeros', CLEAN.replaceAll('\n0', "\n'0")],
    ['a ruled line', `${CLEAN}-----\n`],
    ['a repeated row', `${CLEAN}007,Ana Núñez\n`],
    ['no headings', '007,Ana Núñez\n0420,Zoë Müller'],
    [
      'no headings, a title and a count',
      'Maths 201\n1,Ana,Núñez,007,a@example.org\n2,Zoë,Müller,0420,z@example.org',
    ],
    ['unknown headings', 'Wer;Kennung\nAna Núñez;007\nZoë Müller;0420'],
    ['German headings', 'Name;Vorname;Matrikelnummer\nNúñez;Ana;007\nMüller;Zoë;0420'],
    [
      'Moodle’s headings',
      '"First name","Last name","ID number","Email address"\nAna,Núñez,007,a@example.org\nZoë,Müller,0420,z@example.org',
    ],
    [
      'Blackboard’s headings',
      'Last Name,First Name,Username,Student ID\nNúñez,Ana,an1,007\nMüller,Zoë,zm2,0420',
    ],
    ['an empty column of IDs', 'Last Name,First Name,Username,Student ID\nNúñez,Ana,007,\nMüller,Zoë,0420,'],
    [
      'Canvas’s headings and extra rows',
      'Student,ID,SIS User ID,SIS Login ID,Quiz (1)\n    Points Possible,,,,10\nAna Núñez,51,007,an1,\nZoë Müller,52,0420,zm2,\n"Student, Test",53,,9f2c,',
    ],
  ])('with %s', (_, text) => expect(read(text)).toEqual(CLASS));

  test('in GBK, under Chinese headings', () => {
    const bytes = Buffer.from('d1a7bac52cd0d5c3fb0d0a3030372cc0eec3f70d0a', 'hex');
    expect(read(bytes)).toEqual([{ id: '007', name: '李明' }]);
    expect(read('序号,学号,姓,名\n1,007,李,明')).toEqual([{ id: '007', name: '李明' }]);
  });
});

test('a comma in a name does not outvote semicolons', () => {
  expect(read('007;Núñez, Ana\n008;Müller, Zoë')[0]).toEqual({ id: '007', name: 'Núñez, Ana' });
});

test.each([
  ['Windows-1251', 'c8e2e0ed20d2e5f1f2eee2', undefined, 'Иван Тестов'],
  ['Shift JIS', '8e5293632091be9859', undefined, '山田 太郎'],
  ['the encoding that the teacher chooses', 'a3756b61737a', 'windows-1250', 'Łukasz'],
])('a name is read in %s', (_, hex, encoding, name) => {
  const bytes = Buffer.concat([Buffer.from('ID,Name\r\n1001,'), Buffer.from(hex, 'hex')]);
  expect(read(bytes, { encoding })).toEqual([{ id: '1001', name }]);
});

test('a workbook reads like the clean list, with the zeros that its format shows', () => {
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="A" sheetId="1" r:id="rId2"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="rId2" Target="worksheets/a.xml"/></Relationships>',
    'xl/sharedStrings.xml':
      '<sst><si><t>ID</t></si><si><r><t>Ana </t></r><r><t>N&#250;&#xF1;ez</t></r></si><si><t>007</t></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/worksheets/a.xml': `<worksheet><cols><col min="1"/></cols><sheetData>
      <row r="1"><c r="A1" t="s"><v>0</v></c><c r="C1" t="inlineStr"><is><t>Name</t></is></c></row><row r="2"/>
      <row r="3"><c r="A3" t="s"><v>2</v></c><c r="B3" s="1"/><c r="C3" t="s"><v>1</v></c></row>
      <row r="4"><c r="A4" s="1"><v>420</v></c><c r="C4" t="str"><f>X1</f><v>Zoë Müller</v></c></row></sheetData></worksheet>`,
  };
  expect(
    read(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)])))),
  ).toEqual(CLASS);
});

test('a row of totals is no student, and a student with no ID costs nobody else their place', () => {
  expect(read('ID,Name,Mark\n007,Ana,2\n,Zoë,4\nTotal,,6\n,Average,3')).toEqual([
    { id: '007', name: 'Ana' },
    { id: '', name: 'Zoë' },
  ]);
});

test('the teacher can say which columns are meant', () => {
  expect(read('Wer,Jahr,Nr.\nAna Núñez,2025,007\nZoë Müller,2025,0420', { idColumn: 2 })).toEqual(CLASS);
  expect(read('Student ID,ID number,Name,Known as\n1,2,Ana,Annie', { idColumn: 1, nameColumn: 3 })).toEqual([
    { id: '2', name: 'Annie' },
  ]);
});

test('a list may have IDs alone', () => {
  expect(read('007\n008').map(({ id }) => id)).toEqual(['007', '008']);
});

test.each([
  ['a workbook with no sheet', zipSync({ 'xl/workbook.xml': new Uint8Array(1) }), /workbook.*CSV UTF-8/],
  ['a picture', [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10], /not a text file/],
  ['a web page', '<html><table><tr><td>007', /not CSV/],
  ['a rounded ID', 'ID,Name\n007,Ana\n1.2E+11,Zoë', /row 3 is “1.2E\+11”.*digits are lost/],
  ['a rounded ID with a decimal comma', 'ID;Name\n1,2E+11;Zoë', /digits are lost/],
  ['one ID for two students', 'ID,Name\nab1,Ana\nAB 1,Zoë', /Row 3 .*Zoë.*Ana has too/],
  ['two columns of numbers', '007,Ana,2025\n008,Zoë,2026', /Several columns .* IDs/],
  ['names alone', 'Ana\nZoë', /No column of IDs/],
  ['names and marks, with no IDs', 'Name,Mark\nAna,71\nZoë,64', /No column of IDs/],
  ['an unclosed quotation', 'ID,Name\n007,"Ana\n008,Zoë', /Row 2 .*quotation mark/],
  ['nothing', '\n,\n', /empty/],
  ['headings alone', 'ID,Name', /no students/],
  ['too many bytes', new Uint8Array(CLASS_LIST_LIMITS.megabytes * 1e6 + 1), /10 MB/],
  ['too many students', `ID,Name\n${'1,Ana\n'.repeat(CLASS_LIST_LIMITS.students + 1)}`, /20,000 students/],
])('%s is refused, with the cause', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});
