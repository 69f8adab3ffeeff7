import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readClassList } from '../../../src/assessment/gradebook/class-list.ts';
import { platformOf } from '../../../src/assessment/gradebook/platforms.ts';
import { gradeColumnsOf, returnedGrades } from '../../../src/assessment/gradebook/returned-grades.ts';
import { classRows, remarksOn } from '../../../src/assessment/gradebook/rows.ts';
import { readMarking } from '../../../src/assessment/gradebook/saved-marking.ts';
import { unpack } from '../../../src/assessment/gradebook/unpack.ts';

const DUE = Date.UTC(2026, 0, 9, 23, 59);
const SET = { key: 'k', title: 'Week 3', due: DUE, items: [{ id: 'q', revision: 1, points: 5 }] };

const handIn = (id, points, handedInAt = DUE) => ({
  ...{ file: `${id}.json`, name: id, id, handedInAt, liberties: [], answers: '[]' },
  score: { points, possible: 5, items: [{ id: 'q', verdict: 'partial', points, possible: 5 }] },
});
const listOf = (lines) => readClassList(Buffer.from(lines.join('\n')));

/** One student gives a login in capitals, one an e-mail address or number, one is unknown and one is missing. */
function returned(lines, second = '0012346', decisions = []) {
  const list = listOf(lines);
  const marked = [handIn('AT101', 4), handIn(second, 2.5), handIn('999', 5)];
  const platform = platformOf(list);
  const rows = classRows(SET, marked, list.students, new Map(decisions));
  return [
    platform.name,
    ...returnedGrades(SET, rows, list, platform, gradeColumnsOf(SET, platform)[0]).trimEnd().split('\r\n'),
  ];
}

const CANVAS = [
  'Student,ID,SIS User ID,SIS Login ID,Section,Week 2 (770),Week 3 (771),Current Score',
  ',,,,,,Manual Posting,',
  '    Points Possible,,,,,3.00,12.50,(read only)',
  '"Test, Ada",501,0012345,at101,BIO3,1,,',
  '"Núñez, José",502,,jn482,BIO3,2,,',
  '"Mock, Dan",503,0012348,dm4,BIO3,3,7,',
  '"Student, Test",599,,9f8a7b,BIO3,,,',
];

test('Canvas gets its columns up to Section, the points possible, and marks on its own scale', () => {
  expect(returned(CANVAS, '502')).toEqual([
    'Canvas',
    'Student,ID,SIS User ID,SIS Login ID,Section,Week 3 (771)',
    'Points Possible,,,,,12.5',
    '"Test, Ada",501,0012345,at101,BIO3,10',
    '"Núñez, José",502,,jn482,BIO3,6.25',
  ]);
});

test('Blackboard gets usernames, the column’s own heading, and quotation marks', () => {
  const column = '"Week 3 [Total Pts: 10 Score] |4411"';
  expect(
    returned([
      `\ufeff"Last Name","First Name","Username","Student ID","Last Access",${column}`,
      '"Test","Ada","at101","0012345","",""',
      '"=1+1","José","jn482","0012346","",""',
      '"Lecturer_PreviewUser","Lee","llect_previewuser","999","",""',
    ]),
  ).toEqual([
    'Blackboard',
    `\ufeff"Last Name","First Name","Username",${column}`,
    '"Test","Ada","at101","8"',
    `"'=1+1","José","jn482","5"`,
  ]);
});

test('Brightspace gets its IDs as it wrote them, a points grade and the end of each line', () => {
  expect(
    returned([
      'OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator',
      '#0012345,#at101,Test,Ada,a@example.edu,#',
      '#0012346,#jn482,Núñez,José,j@example.edu,#',
    ]),
  ).toEqual([
    'Brightspace',
    'OrgDefinedId,Username,Week 3 Points Grade,End-of-Line Indicator',
    '#0012345,#at101,4,#',
    '#0012346,#jn482,2.5,#',
  ]);
});

test('Moodle’s worksheet gets its identifier, grade and date, and the teacher’s comment', () => {
  expect(
    returned(
      [
        'Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Last modified (submission)","Last modified (grade)","Feedback comments"',
        '"Participant 5501","Ada Test",at101@example.edu,Submitted,,100.00,-,-,Kept',
        '"Participant 5502","José Núñez",jn482@example.edu,Submitted,,100.00,-,-,',
      ],
      'jn482@example.edu',
      [['JN482@EXAMPLE.EDU', { points: [['q', 3]], comment: 'Fair, I think' }]],
    ),
  ).toEqual([
    'Moodle',
    'Identifier,Full name,Grade,Last modified (grade),Feedback comments',
    'Participant 5501,Ada Test,80,-,Kept',
    'Participant 5502,José Núñez,60,-,"Fair, I think"',
  ]);
});

test.each([
  [
    '"First name","Last name","Email address",Groups',
    'at101@example.edu,',
    'jn482@example.edu,',
    ['Email address', 'at101@example.edu', 'jn482@example.edu'],
  ],
  [
    '"First name","Last name","ID number","Email address"',
    ',at101@example.edu',
    ',jn482@example.edu',
    ['Email address', 'at101@example.edu', 'jn482@example.edu'],
  ],
  [
    'Vorname,Nachname,ID-Nummer,E-Mail-Adresse',
    '0012345,at101@example.edu',
    '0012346,jn482@example.edu',
    ['ID-Nummer', '0012345', '0012346'],
  ],
])('Moodle’s list with %s gets plain keys of known users alone', (headings, first, second, keys) => {
  expect(returned([headings, `Ada,Test,${first}`, `José,Núñez,${second}`], 'jn482')).toEqual([
    'Moodle',
    `${keys[0]},Week 3,Week 3 (Feedback)`,
    `${keys[1]},4,`,
    `${keys[2]},2.5,`,
  ]);
});

const rowOf = (name, marked, decisions = []) =>
  classRows(SET, marked, listOf(CANVAS).students, new Map(decisions)).find((row) => row.name === name);

test('a student’s hand-ins under two IDs make one row, and a stray one can be joined', () => {
  expect(rowOf('Test, Ada', [handIn('at101', 1, DUE - 1), handIn('0012345', 2)])).toMatchObject({
    counted: { id: '0012345' },
    repeats: [{ id: 'at101' }],
  });
  expect(rowOf('Mock, Dan', [handIn('dan', 3)], [['DAN', { joinedTo: '0012348' }]]).counted.id).toBe('dan');
});

test('the minute that is due is on time, and an excuse lets the later hand-in count', () => {
  const marked = [handIn('dm4', 1, DUE + 20_000), handIn('dm4', 4, DUE + 60_000)];
  expect(rowOf('Mock, Dan', marked)).toMatchObject({ late: false, counted: { score: { points: 1 } } });
  const excused = rowOf('Mock, Dan', marked, [['0012348', { isExcused: true }]]);
  expect([excused.counted.score.points, remarksOn(excused)]).toEqual([4, 'Lateness excused; 2 hand-ins']);
});

test('Blackboard’s receipts are passed over, and the files beside them are not', () => {
  const stem = 'Week 3_at101_attempt_2026-01-09-10-00-00';
  const { sources, refusals } = unpack(
    [`${stem}.txt`, `${stem}_work.txt`].map((name) => ({ name, size: 1 })),
  );
  expect([sources.map(({ name }) => name), refusals]).toEqual([[`${stem}_work.txt`], []]);
});

test('version 1 of saved marking opens whole, and only with its own assignment', () => {
  const text = readFileSync('tests/fixtures/formats/marking-1.json', 'utf8');
  const { format, version, ...held } = JSON.parse(text);
  expect([format, version, readMarking(text, held.key)]).toEqual(['predator-prey marking', 1, held]);
  expect(() => readMarking(text, 'other')).toThrow('another assignment');
  expect(() => readMarking(text.replace('"version":1', '"version":99'), held.key)).toThrow('newer version');
  expect(() => readMarking(text.slice(0, -9), held.key)).toThrow('cut off');
});
