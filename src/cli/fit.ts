import { findName } from '../solver/expression/scope.ts';
import { dayIn } from '../solver/fit/cells.ts';
import { findColumns, listColumns, readDataTable, seriesOf } from '../solver/fit/data-table.ts';
import { fit } from '../solver/fit/fit.ts';
import { DATA_LIMITS, type TimeSeries } from '../solver/fit/types.ts';
import { variablesOf } from '../solver/model/one-variable.ts';
import { createSystem } from '../solver/model/system.ts';
import { readArguments } from './arguments.ts';
import { readModelFile } from './model-file.ts';
import { readFileOf } from './read-file.ts';

const USAGE = 'fit MODEL.ode DATA.csv [--log] [--fix NAME ...] [--column x=Hare ...]';

function readColumn(typed: string, variables: string[]): [variable: string, heading: string] {
  const [, name = '', heading] = /^([^=]+)=\s*(\S.*)$/.exec(typed) ?? [];
  const variable = variables.includes(name.trim()) ? name.trim() : findName(name.trim(), variables);
  if (variable) return [variable, heading.trim()];
  throw new Error(
    `--column ${typed}: Expected a variable (${variables.join(' or ')}), "=" and the heading of its column.`,
  );
}

/** The counts in a file, with notes on how it was read. */
function readData(
  bytes: Uint8Array,
  variables: string[],
  chosen: Record<string, string>,
): { series: TimeSeries; notes: string[] } {
  const table = readDataTable(bytes);
  const columns = findColumns(table, variables, chosen);
  const missing = variables.filter((variable) => !Object.hasOwn(columns, variable));
  if (missing.length === variables.length)
    throw new Error(
      `No column is called ${variables.join(' or ')}. ${listColumns(table.headings)} Choose one with --column ${variables[0]}=HEADING.`,
    );
  const notes = missing.map((variable) => `No column is called ${variable}, so it is taken as unobserved.`);
  if (!table.headings.some(Boolean))
    notes.push(
      `The data have no headings, so the columns are taken as the time, then ${Object.keys(columns).join(', then ')}.`,
    );
  if (Number.isFinite(dayIn(table.rows[0].cells[0])))
    notes.push('The time is counted in days from the earliest date.');
  return { series: seriesOf(table, columns), notes };
}

export async function fitCommand(args: string[]): Promise<string> {
  const list = { type: 'string', multiple: true } as const;
  const { tokens, values } = readArguments(args, { log: { type: 'boolean' }, fix: list, column: list });
  const files: string[] = [];
  const given = { fix: [] as string[], column: [] as string[] };
  let latest: string[] | undefined;
  for (const token of tokens) {
    if (token.kind === 'option' && token.name !== 'log') (latest = given[token.name]).push(token.value);
    // Once both files are named, an option may be followed by several values.
    if (token.kind === 'positional') (files.length >= 2 && latest ? latest : files).push(token.value);
  }
  if (files.length !== 2) throw new Error(`Name a model file and then a data file: ${USAGE}`);

  const model = await readModelFile(files[0]);
  const variables = variablesOf(model);
  const chosen = Object.fromEntries(given.column.map((typed) => readColumn(typed, variables)));
  const { series, notes } = await readFileOf(files[1], {
    name: 'a .csv file',
    largest: DATA_LIMITS.megabytes * 1e6,
    limit: `a table of data may have at most ${DATA_LIMITS.megabytes} MB`,
    read: (bytes) => readData(bytes, variables, chosen),
  });
  const fix = given.fix.flatMap((names) => names.split(/[\s,]+/).filter(Boolean));
  const found = fit(createSystem(model), series, { log: values.log, fix });
  return JSON.stringify({ ...found, notes: [...(model.notes ?? []), ...notes, ...found.notes] });
}
