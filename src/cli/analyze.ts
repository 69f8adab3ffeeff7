import { basename } from 'node:path';
import { analyzeWithProgress } from '../solver/analyze.ts';
import { plainCharacters } from '../solver/expression/characters.ts';
import { InputError } from '../shared/input-error.ts';
import { parseNumber } from '../solver/expression/values.ts';
import { createSystem, parameterName } from '../solver/model/system.ts';
import type { Model, Scan } from '../solver/model/types.ts';
import { readArguments } from './arguments.ts';
import { readModelFile } from './model-file.ts';
import { withProgress } from './progress.ts';

const FORMS = { set: 'name=value', scan: 'name=from:to' };

export async function analyzeCommand(args: string[]): Promise<string> {
  const list = { type: 'string', multiple: true } as const;
  const { tokens } = readArguments(args, { set: list, scan: list });
  const files: string[] = [];
  const given: Record<keyof typeof FORMS, string[]> = { set: [], scan: [] };
  let latest = files;
  for (const token of tokens) {
    if (token.kind === 'option') (latest = given[token.name]).push(token.value);
    // One option may be followed by several name=….
    if (token.kind === 'positional')
      (/[=＝](?!.*\.ode$)/i.test(token.value) ? latest : files).push(token.value);
  }
  if (files.length !== 1) {
    const named = files.length ? `, not ${files.map((file) => `“${file}”`).join(' and ')}` : '';
    throw new Error(
      `Name one model file${named}: analyze FILE.ode [--set ${FORMS.set} ...] [--scan ${FORMS.scan} ...]`,
    );
  }

  const model = await readModelFile(files[0]);
  const set = Object.fromEntries(given.set.map((typed) => readOption('set', typed, model, parseNumber)));
  const scans = given.scan.map((typed): Scan => {
    const [name, range] = readOption('scan', typed, model, readRange);
    return { name, range };
  });
  const analysis = withProgress(process.stderr, (onProgress) =>
    analyzeWithProgress(createSystem(model, set), scans, onProgress),
  );
  return JSON.stringify({ model: basename(files[0]), ...(given.set.length ? { set } : {}), ...analysis });
}

function readRange(text: string, start: number): Scan['range'] {
  const colon = text.indexOf(':', start);
  if (colon < 0 || colon !== text.lastIndexOf(':'))
    throw new InputError(`Expected ${FORMS.scan}, with one colon and no step.`, 1, start + 1);
  return [parseNumber(text, start, colon), parseNumber(text, colon + 1)];
}

/** A parameter's declared name, and what `read` makes of the text after the equals sign. */
function readOption<Value>(
  option: keyof typeof FORMS,
  typed: string,
  model: Model,
  read: (text: string, start: number) => Value,
): [string, Value] {
  const text = plainCharacters(typed);
  const equals = text.indexOf('=');
  try {
    if (equals < 1 || equals !== text.lastIndexOf('='))
      throw new InputError(`Expected ${FORMS[option]}, with a space before any further one.`);
    return [parameterName(model, text.slice(0, equals).trim()), read(text, equals + 1)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Error(`--${option} ${typed} (column ${error.column}): ${error.message}`, { cause: error });
  }
}
