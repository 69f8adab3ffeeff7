import type { Row } from '../../shared/table.ts';

/** Where the students are. A name may be spread over several columns, or be absent. */
interface Columns {
  id: number;
  name: number[];
  rows: Row[];
}

const ROWS_BEFORE_HEADINGS = 20;
const ADVICE = 'Put the headings “ID” and “Name” above the right columns.';

/** Best first: platforms list their own keys beside the number that a student knows. */
const ID_HEADINGS = [
  /^(student(id|idnumber|number|no|nr|code)|idnumber|sis(user)?id|orgdefinedid|matri[a-z]*|[学學][号號]|学生学号|学工号|学号工号)$/,
  /^(sisloginid|(registration|roll|candidate)(number|no))$/,
  /^(id|userid)$/,
  /^(username|login(id)?|netid|用户名)$/,
];
const FULL_NAME = /^((full|student|students)?name|student|nom|nombre|(学生|學生)?姓名)$/;
const FIRST_NAME = /^(first(name)?|givennames?|forenames?|vorname|prenom|名|名字)$/;
const LAST_NAME = /^(last(name)?|surname|familyname|nachname|apellidos?|姓|姓氏)$/;

const hasDigit = (cell = ''): boolean => /\p{Nd}/u.test(cell);

function plainHeading(cell: string): string {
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
  if (!ranks.flat().length) return undefined;
  const filled = ranks
    .map((rank) => rank.filter((column) => rows.some(({ cells }) => cells[column])))
    .find((rank) => rank.length);
  const [id, rival] = filled ?? ranks.flat().slice(0, 1);
  if (rival !== undefined && rows.some(({ cells }) => cells[id] !== cells[rival])) {
    const both = `“${heading.cells[id]}” and “${heading.cells[rival]}”`;
    throw new Error(`Both ${both} could be the students’ IDs. Delete the column that they do not use.`);
  }
  return { id, name, rows };
}

/** Without headings, IDs are told from names by their digits. */
function byContent(all: Row[]): Columns {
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
  if (name.length > 2) throw new Error(`Several columns of the class list could be the names. ${ADVICE}`);
  return { id: ids[0], name, rows };
}

/** Finds the IDs and names under their headings, which may follow a title, or else by their look. */
export function findColumns(rows: Row[]): Columns {
  for (let start = 0; start < Math.min(rows.length, ROWS_BEFORE_HEADINGS); start++) {
    const columns = byHeadings(rows.slice(start));
    if (columns) return columns;
  }
  return byContent(rows);
}
