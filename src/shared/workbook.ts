import { zipEntries } from './zip.ts';

/** Of one sheet or its strings, unpacked. Twenty thousand rows of a gradebook take less. */
const LARGEST_PART = 50e6;
const MOST_COLUMNS = 2000;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** Excel's day 0, in milliseconds since 1970. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** The numbers of Excel's own formats for dates. */
const DATE_FORMATS = ['14', '15', '16', '17', '22'];

interface Element {
  attribute(name: string): string | undefined;
  content: string;
}

const unescape = (text: string): string =>
  text.replace(/&(#?\w+);/g, (whole, name) =>
    name[0] === '#' ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES[name] ?? whole),
  );

/** The elements of a name that never nests. Workers and Node have no XML parser, and a sheet needs none. */
function* elementsOf(xml: string, name: string): Generator<Element> {
  const tags = new RegExp(`<(/?)(?:\\w+:)?${name}(\\s[^<>]*?)?(/?)>`, 'g');
  for (let tag; (tag = tags.exec(xml));) {
    const [, isEnd, attributes = '', isEmpty] = tag;
    if (isEnd) continue;
    const start = tags.lastIndex;
    const end = isEmpty ? start : tags.exec(xml)?.index;
    if (end === undefined) return;
    const attribute = (key: string) => new RegExp(`\\s(?:\\w+:)?${key}="([^"]*)"`).exec(attributes)?.[1];
    yield { attribute, content: xml.slice(start, end) };
  }
}

const first = (xml: string, name: string): Element | undefined => elementsOf(xml, name).next().value;

/** Without the reading aids that Japanese Excel keeps after a name. */
const textIn = (xml: string): string =>
  unescape([...elementsOf(xml.split(/<(?:\w+:)?rPh\b/)[0], 't')].map(({ content }) => content).join(''));

/** For each style, how it shows a number. Only what changes the meaning is kept: leading zeros, and dates. */
function formatsOf(styles: string): ((value: number) => string)[] {
  const codes = new Map(
    [...elementsOf(styles, 'numFmt')].map(({ attribute }) => [
      attribute('numFmtId'),
      attribute('formatCode'),
    ]),
  );
  return [...elementsOf(first(styles, 'cellXfs')?.content ?? '', 'xf')].map(({ attribute }) => {
    const id = attribute('numFmtId') ?? '';
    const code = codes.get(id) ?? '';
    if (DATE_FORMATS.includes(id) || /yy/i.test(code))
      return (days) => new Date(DAY_ZERO + Math.round(days * 86_400) * 1000).toJSON()?.slice(0, 19) ?? '';
    return (value) => String(value).padStart(/^0+$/.test(code) ? code.length : 0, '0');
  });
}

/** The cells of the first sheet of an .xlsx file, with each row's number. Undefined if the zip is no such file. */
export function readWorkbook(zip: Uint8Array): { number: number; cells: string[] }[] | undefined {
  const entries = new Map([...zipEntries(zip)].map((entry) => [entry.name, entry]));
  function part(name: string): string {
    const entry = entries.get(name.startsWith('/') ? name.slice(1) : `xl/${name}`);
    if (entry && entry.size > LARGEST_PART)
      throw new Error(`A sheet may unpack to ${LARGEST_PART / 1e6} MB at most.`);
    return new TextDecoder().decode(entry?.read());
  }
  const id = first(part('workbook.xml'), 'sheet')?.attribute('id');
  const path = [...elementsOf(part('_rels/workbook.xml.rels'), 'Relationship')]
    .find(({ attribute }) => attribute('Id') === id)
    ?.attribute('Target');
  if (!path) return undefined;
  const strings = [...elementsOf(part('sharedStrings.xml'), 'si')].map(({ content }) => textIn(content));
  const formats = formatsOf(part('styles.xml'));

  function textOf({ attribute, content }: Element): string {
    const [type = 'n', value = ''] = [attribute('t'), first(content, 'v')?.content];
    if (type === 'inlineStr') return textIn(content);
    if (type === 's') return strings[Number(value)] ?? '';
    return type === 'n' && value
      ? (formats[Number(attribute('s') ?? 0)] ?? String)(Number(value))
      : unescape(value);
  }
  return [...elementsOf(part(path), 'row')].map(({ attribute, content }, index) => {
    const cells: string[] = [];
    for (const cell of elementsOf(content, 'c')) {
      const letters = [...(cell.attribute('r') ?? '').replace(/\d/g, '')];
      const column =
        letters.reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) || cells.length + 1;
      const text = textOf(cell);
      if (column <= MOST_COLUMNS && (text || !letters.length)) cells[column - 1] = text;
    }
    return { number: Number(attribute('r') ?? index + 1), cells: Array.from(cells, (cell) => cell ?? '') };
  });
}
