import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildChange, buildFigure, drawCard } from '../../src/build/figures.ts';
import { buildFigures } from '../support/build-figures.ts';

const MODEL = 'model="rosenzweig-macarthur"';
/** The settings stand on line 4. */
const figure = (settings = '', widget = 'PhasePlane', model = MODEL) =>
  `捕食者 😀\n\n<Figure id="f" widget="${widget}" ${model}\n  ${settings} />\n`;
const plain = figure("layers={['nullclines']} sliders={{ K: [1, 6] }}");
/** The phrase stands on line 1. */
const show = (change, opening = plain) => `<Show figure="f" ${change}>this</Show> ${opening}`;
const graph = (more = '') =>
  figure(
    `set={{ h: 1 }} axes={['', '']} bounds={{ x: [0, 1], y: [0, 1] }} curves={[{ formula: 'h*x' }]} ${more}`,
    'Graph',
    '',
  );
const PLANE = 'plane={{ K: [1, 6], c: [0.1, 0.9] }}';

test.each([
  [
    'slider={{ K: [1, 6] }}',
    /slider: Found the key “slider”, but expected one of model, set, .*Did you mean “sliders”\?/,
  ],
  [
    'sliders={{ K: [6, 1] }}',
    'sliders.K: Found [6,1], but expected a range from a lower number to a higher one.',
  ],
  ['sliders={{ K: 6 }}', 'sliders.K: Found 6, but expected a range, as in [1, 6]'],
  ['sliders={{ K: [1, 6, 0] }}', 'sliders.K[2]: Found 0, but expected a positive number.'],
  ['sliders={{ k: [1, 6] }}', 'sliders.k: Found “k”, but expected one of the parameters K, c.'],
  ["set={{ K: '2*q' }}", 'set.K: Found “2*q”, but expected a number or a formula in K, c.'],
  [
    "presets={[{ label: 'a', set: { K: '1/0' } }]}",
    'set.K: Found “1/0”, but expected a formula with a value here.',
  ],
  ['set={{ Q: 5 }}', 'set.Q: Found “Q”, but expected one of the parameters K, c.'],
  [
    "light={['nulclines']}",
    /light\[0\]: Found “nulclines”, but expected one of the parts .*Did you mean “nullclines”\?/,
  ],
  ["layers={['field']} light={['nullclines']}", 'but expected one of the parts drawn here: field, orbits.'],
  ["layers={['feild']}", /layers\[0\]: .*Did you mean “field”\?/],
  ['duration="30"', 'duration: Found “30”, but expected a positive number.'],
  ['starts={[1, 2]}', 'starts[0]: Found 1, but expected two numbers'],
  ['laps={3}', 'Found the key “laps”'],
  [
    "bounds={{ x: [0, '1.1*(K'], y: [0, 1] }}",
    'bounds.x[1]: Found “1.1*(K”, but expected a formula in K, c.',
  ],
  ["bounds={{ x: ['K', 1], y: [0, 1] }}", 'bounds.x: Found ends that come to 4 and 1'],
  ["marks={[{ zero: 'x - Q' }]}", 'marks[0].zero: Found “x - Q”, but expected a formula in x, y, K, c.'],
  [
    "marks={[{ at: [1, 1], arrow: ['y', 0] }]}",
    'marks[0].arrow[0]: Found “y”, but expected a formula in K, c.',
  ],
  ["marks={[{ label: 'A' }]}", 'marks[0]: Found “label” without a place'],
  ["marks={[{ at: [1, 1], lable: 'A' }]}", 'Did you mean “label”?'],
  ["presets={[{ label: 'A', set: { Q: 1 } }]}", 'presets[0].set.Q: Found “Q”'],
  ['presets={[{ set: { K: 1 } }]}', 'presets[0]: The key “label” is missing.'],
  ['along={{ Q: [0, 1] }}', 'along.Q: Found “Q”', 'BifurcationDiagram'],
  [
    'along={{ K: [1, 2] }} variable="z"',
    'variable: Found “z”, but expected one of x, y.',
    'BifurcationDiagram',
  ],
  [
    "along={{ K: [1, 2] }} diagramMarks={[{ zero: 'y' }]}",
    'expected a formula in K, x, c.',
    'BifurcationDiagram',
  ],
  ['plane={{ K: [1, 6] }}', 'expected exactly 2 names', 'ParameterDiagram'],
  ['plane={{ K: [1, 6], Q: [0, 1] }}', 'plane.Q: Found “Q”', 'ParameterDiagram'],
  [
    `${PLANE} regions={[{ label: '', at: [1, 1], where: ['x'] }]}`,
    'regions[0].where[0]: Found “x”',
    'RegimeMap',
  ],
  ["at={[1, 1]} tie={{ Q: 'c' }}", 'tie.Q: Found “Q”', 'LyapunovWorksheet'],
  ['share={{ of: [1, 1], along: { Q: [0, 1] } }}', 'share.along.Q: Found “Q”', 'BasinMap'],
])('a figure with %s is refused, on that line', async (settings, message, widget = undefined) => {
  const building = buildFigures(figure(settings, widget));
  await expect(building).rejects.toThrow(/^lesson\.mdx:4: <Figure> /);
  await expect(building).rejects.toThrow(message);
});

test.each([
  [figure('', 'PhasePlain'), /:3: <Figure> widget: .*Did you mean “PhasePlane”\?/],
  [figure('', 'Magnifier'), ':3: <Figure>: The key “at” is missing.'],
  [figure('', 'PhasePlane', 'model="none"'), ':3: <Figure> model: There is no model'],
  [graph('says="{{2 q}}"'), ':4: <Figure> says: Found “2 q”'],
  [show('set={{ Q: 5 }}'), ':1: <Show> set.Q: Found “Q”, but expected one of the parameters K, c.'],
  [show('set={5}'), ':1: <Show> set: Found 5'],
  [show("light={['cycles']}"), ':1: <Show> light[0]: Found “cycles”'],
  [
    show('model="lotka-volterra"'),
    ':1: <Show> sliders.K: Found “K”, but expected one of the parameters a, b, c, d.',
  ],
  [show('set={{ Q: 5 }}', graph()), ':1: <Show> set.Q: Found “Q”, but expected one of the parameters h.'],
  [show('', figure('slider={{}}')), ':4: <Figure> slider:'],
  [`${plain}\n<Show figure="g">this</Show>`, ':6: No figure in this file has the id "g".'],
  [
    `<Proof>\n<Step title="A"\n  strats={[]} />\n\n${plain}</Proof>`,
    /:3: <Step> strats: .*Did you mean “starts”\?/,
  ],
  [
    '<Proof>\n<Step title="A" set={{ K: 1 }} />\n</Proof>',
    ':2: <Step> set: Found a setting, but expected none',
  ],
  ['<Predict question="?" choices={["a", "b"]}\n  answer={3} />', ':2: <Predict> answer: Found 3'],
  ['<Predict question="?" sketch="Graph" />', ':1: <Predict> sketch: Found no <Figure>'],
  [`<Predict question="?" sketch="Graph">\n${plain}</Predict>`, /:1: <Predict> sketch: .*Phase plane/],
  [
    `<Predict question="?" sketch="Phase plane" keep={['field']}>\n${plain}</Predict>`,
    /:1: <Predict> keep.*nullclines/,
  ],
  [`<Walkthrough>\n<Step title="A" strats={[]} />\n\n${plain}</Walkthrough>`, ':2: <Step> strats:'],
  ['<Theorem id="t" kind="Figure" />\n\n<Show figure="t">this</Show>', ':3: No figure in this file'],
  ['<Theorem id="main" />\n\n<Ref to="mian" />', /:3: No equation, .*Did you mean “main”\?/],
])('a mistake names its line (%#)', (mdx, message) => expect(buildFigures(mdx)).rejects.toThrow(message));

test('a change may use the file’s constants, name another model, and light what it adds', async () => {
  const change = `{...other} marks={[{ zero: 'x - a', part: 'a < x' }]} light={['a < x']}`;
  const constants = "export const other = { model: 'lotka-volterra', sliders: { a: [1, 2] } };";
  const [state] = await buildFigures(`${constants}\n\n${show(change)}`);
  expect(state).toMatchObject({ model: expect.stringContaining('par a='), light: ['a < x'] });
});

test('a step may light a part that only slow work draws, and the page does not carry that work', async () => {
  const opening = figure('along={{ K: [1.5, 2] }} layers={[]}', 'BifurcationDiagram');
  const [state, { data }] = await buildFigures(show("along={{ K: [2.9, 3.1] }} light={['hopf']}", opening));
  expect(state.light).toEqual(['hopf']);
  expect(Object.keys(data.results).filter((key) => key.startsWith('line-diagram'))).toHaveLength(1);
});

test('a reference knows its target’s component, whatever the target is called', async () => {
  const [, ref] = await buildFigures('<Theorem id="t" kind="Figure of speech" />\n\n<Ref to="t" />');
  expect(ref).toEqual({ to: 't', label: 'Figure of speech 1', component: 'Theorem' });
});

test('a mistake in a card names its line in the frontmatter', () => {
  const filePath = 'content/lessons/phase-plane.mdx';
  const line =
    readFileSync(filePath, 'utf8')
      .split('\n')
      .findIndex((text) => text.includes('duration:')) + 1;
  expect(() => drawCard({ filePath, data: { card: { model: 'lotka-volterra', duration: -1 } } })).toThrow(
    `${filePath}:${line}: card.duration: Found -1, but expected a positive number.`,
  );
});

test('a formula puts a figure, a preset and a phrase exactly on the Hopf curve', async () => {
  const onCurve = { K: '(1 + c)/(1 - c)' };
  const opening = {
    id: 'f',
    widget: 'PhasePlane',
    model: 'rosenzweig-macarthur',
    set: { ...onCurve, c: 0.3 },
    presets: [{ label: 'Further along', set: { c: 0.7, ...onCurve } }],
  };
  const { html, data } = await buildFigure(opening);
  expect(data.initial.set).toEqual({ K: 1.3 / 0.7, c: 0.3 });
  expect(data.presets[0].set.K).toBe(1.7 / (1 - 0.7));
  expect(html).toContain('weak focus');
  expect((await buildChange({ opening, set: { K: '2*K' } })).set).toEqual({ K: 2.6 / 0.7 });
});
