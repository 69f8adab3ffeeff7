import type { Row } from '../../shared/table.ts';

/** Where the students are. A name may be spread over several columns, or be absent. */
interface Columns {
  /** Best first. */
  ids: number[];
  name: number[];
  /** None if the list has no known headings. */
  headings: string[];
  rows: Row[];
}

/** Columns that the teacher has chosen, from 0. */
export interface ColumnChoice {
  idColumn?: number;
  nameColumn?: number;
}

const ROWS_BEFORE_HEADINGS = 20;
const ADVICE = 'Choose the right one below.';

/** Best first: platforms list their own keys beside the number that a student knows. */
const ID_HEADINGS = [
  /^(student(id|idnumber|number|no|nr|code)|idnumber|idnummer|sis(user)?id|orgdefinedid|matri[a-z]*|[学學][号號]|学生学号|学工号|学号工号)$/,
  /^(sisloginid|(registration|roll|candidate)(number|no))$/,
  /^(id|userid)$/,
  /^(username|login(id)?|netid|anmeldename|用户名)$/,
  /^(e?mail(add?resse?)?|[电電]子[邮郵][件箱])$/,
  /^identifier$/,
];
const FULL_NAME = /^((full|student|students)?name|student|vollstandigername|nom|nombre|(学生|學生)?姓名)$/;
const FIRST_NAME = /^(first(name)?|givennames?|forenames?|vorname|prenom|名|名字)$/;
const LAST_NAME = /^(last(name)?|surname|familyname|nachname|apellidos?|姓|姓氏)$/;

const hasDigit = (cell = ''): boolean => /\p{Nd}/u.test(cell);

export function plainHeading(cell: string): string {
  return cell
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}\p{N}]/gu, '');
}

function nameColumns(headings: string[]): number[] {
  const [full, first, last] = [FULL_NAME, FIRST_NAME, LAST_NAME].map((pattern) =>
    headings.findIndex((heading) => pattern.test(heading)),
  );
  if (first < 0 || last < 0) {
    // Beside "Vorname" or "Prénom", "Name" and "Nom" are the family name.
    const isFamilyName = full >= 0 && /^(vorname|prenom)$/.test(headings[first]);
    return isFamilyName ? [first, full] : [full, first, last].filter((column) => column >= 0).slice(0, 1);
  }
  return headings[last].startsWith('姓') ? [last, first] : [first, last];
}

function byHeadings([heading, ...rows]: Row[]): Columns | undefined {
  const headings = heading.cells.map(plainHeading);
  const name = nameColumns(headings);
  const ranks = ID_HEADINGS.map((pattern) => [...headings.keys()].filter((at) => pattern.test(headings[at])));
  const ids = ranks.flat();
  return ids.length ? { ids, name, headings: heading.cells, rows } : undefined;
}

/** Without headings, IDs are told from names by their digits. */
function byContent(all: Row[], { nameColumn }: ColumnChoice): Columns {
  const width = ({ cells }: Row): number => cells.filter(Boolean).length;
  const least = all.some((row) => width(row) > 1) ? 2 : 1;
  const first = all.findIndex((row) => width(row) >= least && row.cells.some(hasDigit));
  const rows = all.slice(Math.max(first, 0));
  const columns = [...rows[0].cells.keys()].filter(
    (at) => rows[0].cells[at] && !rows[0].cells[at].includes('@'),
  );
  const withDigits = columns.filter((at) => rows.every(({ cells }) => !cells[at] || hasDigit(cells[at])));
  const countsRows = (at: number): boolean => rows.every(({ cells }, place) => cells[at] === `${place + 1}`);
  const ids = withDigits.length > 1 ? withDigits.filter((at) => !countsRows(at)) : withDigits;
  const name = columns.filter((at) => !withDigits.includes(at));
  // Above the students there is room for one row of unknown headings; a second might be a student.
  const passedOver = all.slice(0, Math.max(first, 0)).filter((row) => width(row) >= least);
  // Beside a heading that we know, "Mark" or "Group" is no ID, whatever digits stand under it.
  const isHeaded = passedOver.some(({ cells }) => nameColumns(cells.map(plainHeading)).length > 0);
  if (!ids.length || passedOver.length > 1 || isHeaded)
    throw new Error(`No column of IDs was found in the class list. ${ADVICE}`);
  if (ids.length > 1) throw new Error(`Several columns of the class list could be the IDs. ${ADVICE}`);
  if (name.length > 2 && nameColumn === undefined)
    throw new Error(`Several columns of the class list could be the names. ${ADVICE}`);
  return { ids, name, headings: [], rows };
}

/** Under unknown headings, the students begin where the chosen column first looks like an ID. */
function byChoice(all: Row[], idColumn: number): Columns {
  const first = all.findIndex(({ cells }) => hasDigit(cells[idColumn]) || cells[idColumn]?.includes('@'));
  const rows = all.slice(first < 0 ? 1 : first);
  const name =
    rows[0]?.cells.findIndex((cell, column) => column !== idColumn && cell && !hasDigit(cell)) ?? -1;
  return { ids: [], name: name < 0 ? [] : [name], headings: [], rows };
}

/** Finds the IDs and names under their headings, which may follow a title, or else by their look. A choice comes first. */
export function findColumns(rows: Row[], choice: ColumnChoice): Columns {
  const { idColumn, nameColumn } = choice;
  let columns: Columns | undefined;
  for (let start = 0; !columns && start < Math.min(rows.length, ROWS_BEFORE_HEADINGS); start++)
    columns = byHeadings(rows.slice(start));
  columns ??= idColumn === undefined ? byContent(rows, choice) : byChoice(rows, idColumn);
  return {
    ...columns,
    ids: idColumn === undefined ? columns.ids : [...new Set([idColumn, ...columns.ids])],
    name: nameColumn === undefined ? columns.name : [nameColumn],
  };
}
