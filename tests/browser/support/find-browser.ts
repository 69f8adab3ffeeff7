import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell comes first, as it opens a page in half the time.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function installed() {
  const onPath = COMMANDS.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

function after(command) {
  console.log(`No Chrome or Chromium was found. Trying: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', timeout: 300_000 });
  return installed();
}

/** The path of a Chrome or Chromium, installed on the spot if need be. Without one the tests fail; they never skip. */
export function findBrowser() {
  const setting = process.env.CHROME_PATH;
  if (setting && !existsSync(setting))
    throw new Error(`CHROME_PATH is ${setting}, but there is no such file.`);
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const path =
    setting ||
    installed() ||
    (canUseApt &&
      after('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium')) ||
    after('playwright install chromium');
  if (!path)
    throw new Error(
      'The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its program.',
    );
  return path;
}
