import { plainHeading } from './class-columns.ts';
import type { ClassList } from './class-list.ts';

/** A column of the platform's gradebook that marks can go into. */
export interface GradeColumn {
  heading: string;
  title: string;
  outOf?: number;
}

/** One student's row of the list, with what is to go back. */
export interface Returned {
  cells: string[];
  grade: string;
  comment: string;
}

export interface Platform {
  name: string;
  /** Where the file goes on the platform. */
  advice: string;
  columns: GradeColumn[];
  /** The heading that makes a new column, where the platform can. */
  newHeading?: (title: string) => string;
  sheet(students: Returned[], column: GradeColumn): string[][];
  /** Blackboard writes its own files so, and asks for them so. */
  quotesAll?: boolean;
}

const numberIn = (cell = ''): number | undefined => Number(cell.replace(',', '.')) || undefined;
const pick = (cells: string[], columns: number[]): string[] => columns.map((column) => cells[column] ?? '');
const found = (columns: number[]): number[] => columns.filter((column) => column >= 0);
const finder =
  ({ headings }: ClassList) =>
  (pattern: RegExp) =>
    headings.findIndex((heading) => pattern.test(plainHeading(heading)));

/** The columns that say who a student is, and then the grade. */
const simpleSheet =
  ({ headings }: ClassList, kept: number[]): Platform['sheet'] =>
  (students, { heading }) => [
    [...pick(headings, kept), heading],
    ...students.map(({ cells, grade }) => [...pick(cells, kept), grade]),
  ];

function canvas(list: ClassList): Platform | undefined {
  const { headings, rows } = list;
  const section = headings.indexOf('Section');
  if (!/^(Student|LastName,FirstName),ID,/.test(headings.join()) || section < 0) return undefined;
  const kept = [...Array(section + 1).keys()];
  const possible = rows.find(({ cells }) => cells[0] === 'Points Possible')?.cells ?? [];
  return {
    name: 'Canvas',
    advice: 'In Canvas, choose Grades, then Import.',
    columns: headings.flatMap((heading, index) => {
      const title = /^(.*) \(\d+\)$/.exec(heading)?.[1];
      return title ? { heading, title, outOf: numberIn(possible[index]) } : [];
    }),
    newHeading: (title) => title,
    sheet: (students, column) =>
      simpleSheet(list, kept)(
        [{ cells: ['Points Possible'], grade: String(column.outOf), comment: '' }, ...students],
        column,
      ),
  };
}

function brightspace(list: ClassList): Platform | undefined {
  const at = finder(list);
  const kept = found([at(/^orgdefinedid$/), at(/^username$/)]);
  if (!kept.length || (at(/^endoflineindicator$/) < 0 && at(/^orgdefinedid$/) < 0)) return undefined;
  return {
    name: 'Brightspace',
    advice: 'In Brightspace, choose Grades, then Import. For a new column, let it create the grade item.',
    columns: list.headings.flatMap((heading) => {
      const [, title, outOf] = /^(.*) Points Grade(?: <.*MaxPoints:([\d.,]+).*>)?$/.exec(heading) ?? [];
      return title ? { heading, title, outOf: numberIn(outOf) } : [];
    }),
    newHeading: (title) => `${title} Points Grade`,
    sheet: (students, column) =>
      simpleSheet(list, kept)(students, column).map((cells, row) => [
        ...cells,
        row ? '#' : 'End-of-Line Indicator',
      ]),
  };
}

function blackboard(list: ClassList): Platform | undefined {
  const at = finder(list);
  const kept = [at(/^lastname$/), at(/^firstname$/), at(/^username$/)];
  if (kept.some((column, index) => column !== index)) return undefined;
  return {
    name: 'Blackboard',
    advice:
      'In Blackboard’s gradebook, choose Upload. A new column arrives as text, so it is better to make the column first.',
    columns: list.headings.flatMap((heading) => {
      const [, title, outOf] = /^(.*) \[Total Pts: ([\d.,]+)[^\]]*\] ?\|\d+$/.exec(heading) ?? [];
      return title ? { heading, title, outOf: numberIn(outOf) } : [];
    }),
    newHeading: (title) => title,
    sheet: simpleSheet(list, kept),
    quotesAll: true,
  };
}

function moodleWorksheet(list: ClassList): Platform | undefined {
  const { headings, students } = list;
  const at = finder(list);
  const [grade, most, feedback] = [
    /^(grade|bewertung)$/,
    /^(maximumgrade|bestwertung)$/,
    /^(feedbackcomments|feedbackalskommentar)$/,
  ].map(at);
  const modified = headings.findIndex((heading) =>
    /^(Last modified|Zuletzt geändert) \((grade|Bewertung)\)$/i.test(heading),
  );
  if ([grade, most, modified].includes(-1)) return undefined;
  return {
    name: 'Moodle',
    advice: 'In the Moodle assignment, choose Upload grading worksheet.',
    columns: [{ heading: headings[grade], title: headings[grade], outOf: numberIn(students[0].cells[most]) }],
    sheet(returned) {
      const kept = found([0, 1, grade, modified, returned.some(({ comment }) => comment) ? feedback : -1]);
      const filled = returned.map(({ cells, ...mark }) =>
        Object.assign([...cells], { [grade]: mark.grade }, mark.comment ? { [feedback]: mark.comment } : {}),
      );
      return [headings, ...filled].map((cells) => pick(cells, kept));
    },
  };
}

function moodleGradebook(list: ClassList): Platform | undefined {
  const at = finder(list);
  const [idNumber, email] = [at(/^(idnumber|idnummer)$/), at(/^(emailaddress|emailadresse)$/)];
  if (email < 0 || at(/^(firstname|vorname)$/) !== 0) return undefined;
  // One user whom Moodle cannot find cancels the whole import.
  const key = [idNumber, email].find((column) => list.students.every(({ cells }) => cells[column])) ?? email;
  return {
    name: 'Moodle',
    advice: `In Moodle’s grades, choose Import, then CSV file. Map from “${list.headings[key]}” to the same, and the marks to their grade item, whose maximum must be the assignment’s.`,
    columns: [],
    newHeading: (title) => title,
    sheet: (students, { heading }) => [
      [list.headings[key], heading, `${heading} (Feedback)`],
      ...students
        .filter(({ cells }) => cells[key])
        .map(({ cells, grade, comment }) => [cells[key], grade, comment]),
    ],
  };
}

/** The platform that exported a list, as told by its headings. docs/class-lists.md has each importer's rules. */
export function platformOf(list: ClassList): Platform | undefined {
  return (
    canvas(list) ?? brightspace(list) ?? blackboard(list) ?? moodleWorksheet(list) ?? moodleGradebook(list)
  );
}
