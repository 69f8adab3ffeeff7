import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../src/shared/decode-text.ts';

/** The examples in Debian's xppaut package, by folder and name, such as `ode/pp`. Throws without the package. */
export function xppautExamples() {
  const paths = execFileSync('dpkg', ['-L', 'xppaut'], { encoding: 'utf8' }).split('\n');
  const examples = {};
  for (const path of paths) {
    const [, name, zipped] = /([^/]+\/[^/]+)\.ode(\.gz)?$/.exec(path) ?? [];
    if (name) examples[name] = decodeText(zipped ? gunzipSync(readFileSync(path)) : readFileSync(path));
  }
  return examples;
}

/** The rows [t, x, y, …] that XPPAUT computes for a model. `options` override the file's own. */
export function runXppaut(text, options?) {
  const folder = mkdtempSync(join(tmpdir(), 'xppaut-'));
  try {
    // With `set` lines a silent run follows those instead, and `only` picks other columns.
    const plain = text.split(/^ *d(?:one)? *$/im)[0].replace(/^(set|only) (.*\\\n)*.*/gm, '');
    const changed = options ? `${plain}\n@ ${options}\ndone\n` : text;
    writeFileSync(join(folder, 'model.ode'), changed);
    const log = execFileSync('xppaut', ['model.ode', '-silent'], {
      cwd: folder,
      stdio: 'pipe',
      timeout: 20_000,
    });
    const output = join(folder, 'output.dat');
    // XPPAUT's exit code is 0 even when it refuses the file.
    if (!existsSync(output)) throw new Error(`XPPAUT gave no orbit for\n${changed}\n${log}`);
    const lines = readFileSync(output, 'utf8').trim().split('\n');
    return lines.map((line) => line.trim().split(/\s+/).map(Number));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
