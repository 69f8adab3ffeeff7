// npm runs this before it makes a package, and after `npm ci` too. It is JavaScript because it may start on Node 20.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

const { npm_package_resolved: beingPacked, _PACOTE_NO_PREPARE_: fetchingTools, ...env } = process.env;

/** Standard output belongs to `npm pack`, which prints the tarball's name there. */
const run = (command) => execSync(command, { env, stdio: ['ignore', 2, 2] });

/**
 * For `npm install --global GIT_URL`, npm means to install the build tools in a temporary clone. It passes `--global`
 * on, and so links the clone where the package is about to be unpacked. The package would vanish with the clone.
 */
function undoGlobalLink() {
  const place = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), env.npm_package_name);
  if (!existsSync(place) || realpathSync(place) !== realpathSync('.')) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (beingPacked && fetchingTools && env.npm_config_global === 'true') undoGlobalLink();
else if (beingPacked) {
  if (!existsSync('node_modules')) run('npm ci --global=false --include=dev --dry-run=false');
  run('npm run build --global=false');
  run('npm run build:lib --global=false');
}
