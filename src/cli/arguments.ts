import { parseArgs, type ParseArgsConfig } from 'node:util';

/** `parseArgs` with tokens, and with messages that point to the help. */
export function readArguments<const Options extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true; tokens: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new Error(`${(error as Error).message.split(/\.\s/)[0]}. See --help.`, { cause: error });
  }
}
