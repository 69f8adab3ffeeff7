#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { analyzeCommand } from './analyze.ts';
import { exportCommand } from './export.ts';
import { fitCommand } from './fit.ts';
import { serveCommand } from './serve.ts';

const ROOT = resolve(fileURLToPath(import.meta.url), '../../..');
const SITE = join(ROOT, 'dist');

const HELP = `Predator & Prey: an interactive course, and the planar solver behind it

Usage
  predator-prey [serve] [--port N]
      Serve the built course on this computer and print its address.
      Without --port it takes 4321, or the next port that is free.

  predator-prey export DIR
      Write the site into a new or empty folder, ready for any static host.

  predator-prey analyze FILE.ode [--set name=value ...] [--scan name=from:to ...]
      Print the equilibria and limit cycles of a model as JSON.
      --set changes parameters: --set a=1/2 b=3, or --set a=1/2 --set b=3.
      --scan adds the bifurcations along one parameter, or in the plane of two:
      --scan a=0:2, or --scan a=0:2 --scan b=1/2:3.

  predator-prey fit MODEL.ode DATA.csv [--log] [--fix NAME ...] [--column x=Hare ...]
      Fit a model's parameters and start to a table of counts, and print them as JSON.
      The first column is the time, and the others match variables by name.
      --log compares logarithms, and --column says which column holds a variable.
      --fix keeps a parameter, or a variable's start, as the model has it.

  predator-prey --help | --version

The .ode format: ${join(ROOT, 'docs', 'models.md')}
Models to try:   ${join(ROOT, 'content', 'models')}`;

async function run(args: string[]): Promise<string> {
  const [command = '', ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) return HELP;
  if (args.includes('--version') || args.includes('-v'))
    return JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version;
  if (command === 'analyze') return analyzeCommand(rest);
  if (command === 'fit') return fitCommand(rest);
  if (command === 'export') return exportCommand(rest, SITE);
  if (command === 'serve' || /^(-|$)/.test(command))
    return serveCommand(command === 'serve' ? rest : args, SITE);
  throw new Error(
    `Unknown command “${command}”. The commands are serve, export, analyze and fit; see --help.`,
  );
}

// `npm run` moves to the project's root, but FILE is meant from where it was typed.
const { npm_lifecycle_event: script, INIT_CWD: typedIn } = process.env;
if ((script === 'analyze' || script === 'fit') && typedIn && process.cwd() === ROOT) process.chdir(typedIn);

try {
  // console.log, unlike stdout.write, stays quiet when the reader of a pipe has gone.
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  // One line, with no control character from a file or an argument to steer the terminal.
  console.error((error instanceof Error ? error.message : String(error)).replace(/\p{Cc}+/gu, ' '));
  process.exitCode = 1;
}
