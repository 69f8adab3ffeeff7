import { defineConfig } from '@playwright/test';
import { findBrowser } from './tests/browser/support/find-browser.ts';

// Workers inherit the setting, so the search runs once.
process.env.CHROME_PATH = findBrowser();

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    // Storage, routes and emulation are reset between tests, while loaded and compiled scripts are kept.
    reuseContext: true,
    // Without a graphics card, Chromium would spend its time emulating one.
    launchOptions: { executablePath: process.env.CHROME_PATH, args: ['--disable-gpu'] },
  },
});
