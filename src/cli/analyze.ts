import { basename } from 'node:path';
import { analyze } from '../solver/analyze.ts';
import { plainCharacters } from '../solver/expression/characters.ts';
import { InputError } from '../solver/expression/error.ts';
import { parseNumber } from '../solver/expression/values.ts';
import { createSystem, parameterName } from '../solver/model/system.ts';
import type { Model } from '../solver/model/types.ts';
import { readArguments } from './arguments.ts';
import { readModelFile } from './model-file.ts';

export async function analyzeCommand(args: string[]): Promise<string> {
  const { tokens } = readArguments(args, { set: { type: 'string', multiple: true } });
  const files: string[] = [];
  const settings: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'option') settings.push(token.value);
    // One --set may be followed by several name=value.
    if (token.kind === 'positional')
      (settings.length && /[=＝](?!.*\.ode$)/i.test(token.value) ? settings : files).push(token.value);
  }
  if (files.length !== 1) {
    const given = files.length ? `, not ${files.map((file) => `“${file}”`).join(' and ')}` : '';
    throw new Error(`Name one model file${given}: analyze FILE.ode [--set name=value ...]`);
  }

  const model = await readModelFile(files[0]);
  const set = Object.fromEntries(settings.map((setting) => readSetting(setting, model)));
  const analysis = analyze(createSystem(model, set));
  return JSON.stringify({ model: basename(files[0]), ...(settings.length ? { set } : {}), ...analysis });
}

function readSetting(setting: string, model: Model): [string, number] {
  const text = plainCharacters(setting);
  const equals = text.indexOf('=');
  try {
    if (equals < 1 || equals !== text.lastIndexOf('='))
      throw new InputError('Expected name=value, with a space before any further one.');
    return [parameterName(model, text.slice(0, equals).trim()), parseNumber(text, equals + 1)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Error(`--set ${setting} (column ${error.column}): ${error.message}`, { cause: error });
  }
}
