import { writeLabLink } from '../../src/figures/runtime/lab-link.ts';
import { host } from './support/host.ts';
import { enter, equations, idle, openLab, press, typeModel } from './support/lab.ts';
import { expectAccessible } from './support/page-checks.ts';
import { expect, placeIn, test } from './support/site.ts';

// In polar form r′ = r(m − r²), θ′ = w: a cycle of radius √m, period 2π/w and multiplier exp(−4πm/w).
const ROTOR = "x' = mx - wy - x(x^2 + y^2)\ny' = wx + my - y(x^2 + y^2)";
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self' data:";

const cells = (page, name) => page.getByRole('table', { name }).getByRole('cell');
const views = (page) => page.getByRole('group', { name: 'Views' }).locator('[aria-pressed]');
const number = (page, name) => page.getByRole('textbox', { name: `${name}, as a number` });
const plane = (page) => page.getByRole('img', { name: /^(Phase plane|Plane of the map)/ });
const problem = (page) => page.locator('#lab-problem');

async function pick(page, label) {
  await page.getByRole('combobox', { name: 'Gallery' }).selectOption({ label });
  await idle(page);
}

async function expectRotor(page) {
  await expect(cells(page, 'Equilibria')).toHaveText([
    '(0, 0)',
    'unstable focus',
    '0.25 −4 4 0.25',
    '0.25 ± 4i',
  ]);
  await expect(cells(page, 'Limit cycles')).toHaveText([
    'stable',
    '1.571',
    '0.456',
    '−0.5 to 0.5',
    '−0.5 to 0.5',
  ]);
  await expect(page.locator('.figure-status')).toContainText('A stable cycle of period 1.57');
}

async function typeAndShare(page, browser, address) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openLab(page, address);
  await typeModel(page, ROTOR);
  await expect(page.locator('.lab-preview annotation')).toContainText('w');
  await enter(page, 'm, as a number', '1/4');
  await enter(page, 'w, as a number', '4');
  await press(page, 'Add an orbit');
  await expectRotor(page);
  await press(page, 'Copy link');
  await expect(page.getByText('Link copied.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);

  const elsewhere = await browser.newContext();
  const other = await elsewhere.newPage();
  await openLab(other, link);
  await expectRotor(other);
  expect(await equations(other).inputValue()).toContain(ROTOR);
  const drawn = (each) =>
    plane(each)
      .locator('path')
      .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  expect(await drawn(other)).toEqual(await drawn(page));
  await elsewhere.close();
}

test('a typed model gets its equilibria and cycle, and its link opens the same state', ({ page, browser }) =>
  typeAndShare(page, browser, 'lab/'));

test('so it does under a Content-Security-Policy without unsafe-eval', async ({ browser }) => {
  // A context of its own, since the console reports each refusal to make code.
  const page = await (await browser.newContext()).newPage();
  const faults = new Set();
  page.on('pageerror', ({ message }) => faults.add(message));
  await page.exposeFunction('refused', (what) => faults.add(what));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ blockedURI }) => window.refused(blockedURI)),
  );
  const site = await host('dist', { headers: { 'Content-Security-Policy': POLICY } });
  await typeAndShare(page, browser, `${site.address}lab/`).finally(site.close);
  await page.context().close();
  expect([...faults]).toEqual(['eval']);
});

test('the opening portrait and its numbers come with the page', async ({ browser, baseURL }) => {
  const context = await browser.newContext({ javaScriptEnabled: false, baseURL });
  const page = await context.newPage();
  await page.goto('lab/');
  await expect(cells(page, 'Equilibria').filter({ hasText: /^\(/ })).toHaveText([
    '(0, 0)',
    '(1, 1.5)',
    '(4, 0)',
  ]);
  await expect(page.locator('.figure-status')).toContainText('A stable cycle');
  await context.close();
});

test('a typing error shows at its place while the last figure stays', async ({ page }) => {
  await openLab(page);
  const before = await plane(page).innerHTML();
  await typeModel(page, "x' = x - y\ny' = x + * y");
  await expect(problem(page)).toContainText('Line 2, character 10');
  await expect(problem(page).locator('mark')).toHaveText('*');
  expect(await plane(page).innerHTML()).toBe(before);
  await typeModel(page, "x' = x - y\ny' = x + y");
  await expect(problem(page)).toBeEmpty();
  await expect(cells(page, 'Equilibria').last()).toHaveText('1 ± 1i');
});

test('values outlast edits, and the window follows them until the reader moves it', async ({ page }) => {
  const right = page.getByRole('textbox', { name: 'Greatest u' });
  await openLab(page);
  await typeModel(page, "u' = a - u\nv' = 1 - v");
  await enter(page, 'a, as a number', '500');
  expect(+(await page.getByRole('slider', { name: 'a', exact: true }).getAttribute('max'))).toBeGreaterThan(
    500,
  );
  await typeModel(page, "u' = 1 - u\nv' = 1 - v");
  await typeModel(page, "u' = a - u\nv' = b - v");
  await expect(number(page, 'a')).toHaveValue('500');
  await expect(cells(page, 'Equilibria').first()).toHaveText('(500, 1)');
  await enter(page, 'Greatest u', '700');
  await typeModel(page, "u' = 10a - u\nv' = b - v");
  await expect(right).toHaveValue('700');
  await press(page, 'Fit');
  await expect(cells(page, 'Equilibria').first()).toHaveText('(5000, 1)');
});

const FLOW_VIEWS = {
  'Time series': /stable cycle/,
  Basins: /Shares of the window/,
  'One parameter': /Hopf.*K.=.3\b/,
  'Two parameters': /Hopf/,
  'Trapping region': /leak|leaves/,
  Dulac: /sign/,
};
for (const [view, words] of Object.entries(FLOW_VIEWS)) {
  test(`“${view}” is one click away`, async ({ page }) => {
    test.slow();
    await openLab(page);
    await press(page, view);
    await expect(page.getByRole('figure', { name: view })).toContainText(words);
  });
}

test('a diagram takes another parameter and range', async ({ page }) => {
  await openLab(page);
  await press(page, 'One parameter');
  await page.getByRole('combobox', { name: 'Across' }).selectOption('c');
  await enter(page, 'Least c', '0.55');
  await expect(number(page, 'c')).toHaveValue('0.55');
  // The Hopf point has c = (K − 1)/(K + 1).
  await expect(page.getByRole('figure')).toContainText(/Hopf.*c.=.0\.6\b/);
  await enter(page, 'Greatest c', '0.2');
  await expect(page.getByText('A range runs from a lower value to a higher.')).toBeVisible();
});

test('a map gets its own views, and the others say why they do not apply', async ({ page }) => {
  await openLab(page);
  await typeModel(page, 'u(t+1) = r u(1 - v)\nv(t+1) = u\npar r=1.6\ninit u=0.3, v=0.3');
  await expect(views(page)).toHaveText(['Iterates', 'Jury triangle', 'Orbit diagram', 'Data']);
  await expect(page.getByRole('table', { name: 'Fixed points' })).toContainText('(0.375, 0.375)stable focus');
  await press(page, 'Other views');
  await expect(page.getByText('this model is a map')).toBeVisible();
  await press(page, 'Jury triangle');
  await expect(page.getByRole('figure')).toContainText('(T, D) = (1, 0.6)');
  await page.getByRole('combobox', { name: 'Fixed point' }).selectOption({ label: '(0, 0)' });
  await expect(page.getByRole('figure')).toContainText('(T, D) = (1.6, 0)');
  await press(page, 'Orbit diagram');
  await expect(page.getByRole('figure')).toContainText(/Neimark–Sacker.*r.=.2\b/);
});

test('pulsed and time-dependent models get their orbits', async ({ page }) => {
  await openLab(page);
  await pick(page, 'Birth pulses');
  await expect(views(page)).toHaveText([
    'Pulses and forcing',
    'Iterates',
    'Jury triangle',
    'Orbit diagram',
    'Data',
  ]);
  await expect(page.locator('.figure-status')).toContainText('Pulse');
  await typeModel(page, "x' = 2t\ny' = 1\ninit x=1, y=0\n@ total=3");
  await expect(page.getByText('there is no fixed phase portrait')).toBeVisible();
  await expect(page.locator('.figure-status')).toContainText('The orbit ends at (10, 3)');
});

test('every model of the gallery opens', async ({ page }) => {
  test.slow();
  await openLab(page);
  for (const title of await page.locator('[aria-label=Gallery] option:enabled').allTextContents()) {
    await pick(page, title);
    await expect(plane(page), title).toBeVisible();
    await expect(page.locator('.lab-findings'), title).toContainText(/Jacobian|whole line/);
  }
});

test('a file opens by the button or by a drop, and a refusal loses nothing', async ({ page }) => {
  const give = async (name, buffer) => {
    await page.locator('.lab-editor [type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
  };
  await openLab(page);
  const text = "# Modèle\nx'=a-x\ny'=x-y\npar a=2\ndone\n";
  await give('wide.ode', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(equations(page)).toHaveValue(text);
  await expect(cells(page, 'Equilibria').first()).toHaveText('(2, 2)');

  await give('lag.ode', Buffer.from("x'=-y\ny'=delay(x,1)\n"));
  await expect(problem(page)).toContainText(/lag\.ode, line 2.*delay.*Nothing has changed/i);
  await give('huge.ode', Buffer.alloc(1e6, 'x'));
  await expect(problem(page)).toContainText('too large');
  await expect(equations(page)).toHaveValue(text);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["x'=3-x\ny'=1-y"], 'dropped.ode'));
    return transfer;
  });
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await expect(cells(page, 'Equilibria').first()).toHaveText('(3, 1)');
  await expect(problem(page)).toBeEmpty();
});

test('Back and Forward step through models, views and whole gestures', async ({ page }) => {
  await openLab(page);
  const opening = await equations(page).inputValue();
  await pick(page, 'Competition');
  await press(page, 'Time series');
  const before = await number(page, 'a').inputValue();
  const slider = page.getByRole('slider', { name: 'effect of y on x a' });
  await page.mouse.move(...(await placeIn(slider, 0.5, 0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await placeIn(slider, 0.2, 0.5)), { steps: 5 });
  await page.mouse.up();
  await idle(page);
  await expect(number(page, 'a')).not.toHaveValue(before);

  await page.goBack();
  await expect(number(page, 'a')).toHaveValue(before);
  await expect(page.getByRole('figure', { name: 'Time series' })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('figure', { name: 'Portrait' })).toBeVisible();
  await page.goBack();
  await expect(equations(page)).toHaveValue(opening);
  await page.goForward();
  await expect(page.locator('[aria-label=Gallery] option:checked')).toHaveText('Competition');
});

test('a figure without a model shows as it stands, and gives way to a typed one', async ({ page }) => {
  await openLab(page, `lab/#${writeLabLink({ widget: 'TraceDeterminant', at: [-1, 2] })}`);
  await expect(page.getByRole('figure')).toContainText('stable focus');
  await expect(equations(page)).toHaveValue('');
  await typeModel(page, "x' = 1 - x\ny' = y - 1");
  await expect(cells(page, 'Equilibria').nth(1)).toHaveText('saddle');
});

test('an error in a view leaves the page working', async ({ page }) => {
  const state = {
    widget: 'PhasePlane',
    model: "x'=1-x\ny'=2-y",
    marks: [{ zero: 'gone' }],
    lab: { scales: 3 },
  };
  await openLab(page, `lab/#${writeLabLink(state)}`);
  await expect(page.getByText('This view cannot be drawn')).toBeVisible();
  await press(page, 'Portrait');
  await expect(page.locator('.figure-status')).toContainText('at (1, 2)');
});

test('a diagram with an error and every control is accessible, and fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openLab(page);
  await press(page, 'One parameter');
  await press(page, 'Other views');
  await typeModel(page, "x' = x(1 - x\ny' = y");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test('a model of one variable, pasted as LaTeX, gets a phase line and a diagram', async ({ page }) => {
  await openLab(page);
  await typeModel(page, String.raw`\dot N = N\left(1 - \frac{N}{10}\right) - H, \quad H = 1.6`);
  await expect(page.getByRole('img', { name: /^Phase line/ })).toBeVisible();
  await expect(cells(page, 'Equilibria')).toHaveText(['2', 'unstable', '0.6', '8', 'stable', '−0.6']);
  await press(page, 'One parameter');
  await expect(page.getByRole('status').filter({ hasText: /fold/ })).toContainText('2.5');
});
