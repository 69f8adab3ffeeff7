import { chromium } from '@playwright/test';
import lighthouse from 'lighthouse';
import { readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isPart } from '../browser/support/built-pages.ts';
import { findBrowser } from '../browser/support/find-browser.ts';
import { host } from '../browser/support/host.ts';
import { CHOSEN_ROUTES } from './browser.ts';

const LEAST_SCORE = 90;
const METRICS = {
  'first-contentful-paint': 'first paint',
  'largest-contentful-paint': 'largest paint',
  'total-blocking-time': 'blocked',
  'cumulative-layout-shift': 'shift',
};

const hasTarget = (route) => isPart(route) || /^\.\/(lab\/|practice\/.*)?$/.test(route);

const site = await host('dist', { gzip: true });
const profile = await mkdtemp(join(tmpdir(), 'predator-prey-'));
const browser = await chromium.launchPersistentContext(profile, {
  executablePath: findBrowser(),
  args: ['--remote-debugging-port=0'],
});
try {
  // The browser chooses a free port, and writes it here.
  const port = parseInt(readFileSync(join(profile, 'DevToolsActivePort'), 'utf8'));
  for (const route of CHOSEN_ROUTES.filter(hasTarget)) {
    const { lhr } = await lighthouse(new URL(route, site.address).href, {
      port,
      onlyCategories: ['performance'],
    });
    const score = Math.round(100 * lhr.categories.performance.score);
    if (score < LEAST_SCORE) process.exitCode = 1;
    const notes = Object.entries(METRICS).map(([id, name]) => `${name} ${lhr.audits[id].displayValue}`);
    const note = lhr.runtimeError?.message ?? `${notes.join(', ')}, ${lhr.audits['dom-size'].displayValue}`;
    console.log(
      `${score < LEAST_SCORE ? 'LOW ' : 'ok  '} ${route.padEnd(48)}${String(score).padStart(4)}  ${note}`,
    );
  }
} finally {
  site.close();
  await browser.close();
  await rm(profile, { recursive: true });
}
