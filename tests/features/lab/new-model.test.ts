import { describe, expect, test } from 'vitest';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { galleryModels } from '../../../src/build/gallery.ts';
import { readLabLink } from '../../../src/features/lab/state/link.ts';
import { writeLabLink } from '../../../src/figures/runtime/lab-link.ts';
import { arrived, edited, opened } from '../../../src/features/lab/state/new-model.ts';
import { withTable } from '../../../src/features/lab/state/data.ts';
import { changed, subjectOf } from '../../../src/features/lab/state/session.ts';
import { VIEWS } from '../../../src/features/lab/state/view-list.ts';
import { inView, objectionTo, viewOf } from '../../../src/features/lab/state/views.ts';

const WINDOW = { x: [0, 5], y: [0, 5] };
const TEXT = "x'=a-x\ny'=b-y\npar a=1, b=2";
const shown = (text) => arrived(opened(text), WINDOW);
const view = (label) => VIEWS.find((each) => each.label === label);

describe('an edit', () => {
  const moved = changed(shown(TEXT), { set: { a: 2.5, b: 3 } });

  test('keeps the sliders’ values, except one that it declares anew', () => {
    expect(edited(moved, TEXT.replace('b=2', 'b=4')).set).toEqual({ a: 2.5 });
    expect(edited(moved, "x'=a-2x\ny'=b-y").set).toEqual({ a: 2.5, b: 3 });
  });

  test('keeps a moved window, unless it states another', () => {
    const panned = { ...moved, lab: { windowMoved: true } };
    expect(edited(moved, `${TEXT}\n`).bounds).toBeUndefined();
    expect(edited(panned, `${TEXT}\n`).bounds).toEqual(WINDOW);
    expect(edited(panned, `${TEXT}\n@ xlo=1, xhi=2, ylo=3, yhi=4`).bounds).toEqual({ x: [1, 2], y: [3, 4] });
  });

  test('leaves a view that no longer suits', () => {
    const diagram = inView(view('Two parameters'), subjectOf(moved), moved);
    expect(arrived(edited(diagram, "x'=c-x\ny'=b-y"), WINDOW).plane).toEqual({ b: [0.2, 6], c: [0.1, 3] });
    expect(arrived(edited(diagram, "x'=1-x\ny'=b-y"), WINDOW).widget).toBe('PhasePlane');
    expect(arrived(edited(diagram, "x'=t-x\ny'=b-y"), WINDOW).widget).toBe('PulsedOrbit');
  });

  test('drops a lesson’s marks and the parameters that the figure added', () => {
    const lesson = {
      widget: 'DulacExplorer',
      model: TEXT,
      constants: { k: 0 },
      dulac: 'x^k',
      set: { k: 2, a: 3 },
      marks: [],
    };
    const next = arrived(edited(lesson, `${TEXT}\n`), WINDOW);
    expect([next.widget, next.set, next.dulac, next.marks]).toEqual([
      'DulacExplorer',
      { a: 3 },
      undefined,
      undefined,
    ]);
  });
});

test.each([500, 0, -7, 1e-6])('a slider and its diagram widen to hold %d', (a) => {
  const state = shown(TEXT);
  const { sliders, along } = changed(inView(view('One parameter'), subjectOf(state), state), { set: { a } });
  expect(along.a).toEqual(sliders.a);
  expect(sliders.a[0]).toBeLessThanOrEqual(Math.min(a, 0.1));
  expect(sliders.a[1]).toBeGreaterThanOrEqual(Math.max(a, 3));
});

test('a diagram opens on the first of the author’s sliders', () => {
  const state = arrived(opened(TEXT, { b: [1, 3] }), WINDOW);
  expect(inView(view('One parameter'), subjectOf(state), state).along).toEqual({ b: [1, 3] });
});

test('the iterates of a pulsed model have a stated number of steps', () => {
  const state = shown("x'=-x\ny'=-y\nglobal 1 sin(2*pi*t) {x=x+1}\n@ total=7");
  expect(inView(view('Iterates'), subjectOf(state), state)).toMatchObject({ duration: 7, count: 100 });
});

test('an orbit starts off the origin only if nothing moves there', () => {
  expect(shown(TEXT).starts).toEqual([[0, 0]]);
  expect(shown("x'=x-xy\ny'=xy-y").starts).toEqual([[2.9, 2.9]]);
});

test.each(galleryModels())('every view of $title fits in a link', ({ model, sliders }) => {
  const state = arrived(opened(model, sliders), WINDOW);
  const suitable = VIEWS.filter((each) => !objectionTo(each, loadSystem(model)));
  expect(suitable.length).toBeGreaterThan(2);
  for (const each of suitable) {
    const next = inView(each, subjectOf(state), state);
    expect(readLabLink(writeLabLink(next))).toEqual(next);
  }
});

test.each([
  ["N' = rN(1 - N) - 0.1\npar r=1", ['Phase line', 'Time series', 'One parameter']],
  ['x(n+1) = rx(1 - x)\npar r=3', ['Cobweb', 'Time series', 'Orbit diagram']],
  ["x' = x(r + sin(t) - x)\npar r=1", ['Time series', 'Cobweb', 'Orbit diagram']],
])('the views of %j come back from their links', (text, labels) => {
  const state = arrived(opened(text), WINDOW);
  const suitable = VIEWS.filter((each) => !objectionTo(each, loadSystem(text)));
  expect(suitable.map(({ label }) => label)).toEqual([...labels, 'Data']);
  for (const each of suitable)
    expect(viewOf(readLabLink(writeLabLink(inView(each, subjectOf(state), state))))).toBe(each);
});

test('a table sets the start, the window and the duration, and outlasts views and models', () => {
  const data = {
    columns: ['year', 'x', 'y'],
    rows: [
      [1900, 30, null],
      [1920, 80, 4],
    ],
  };
  const state = withTable(inView(view('Data'), subjectOf(shown(TEXT)), shown(TEXT)), data);
  const suited = { data, starts: [[30, 4]], duration: 20, bounds: { x: [0, 100], y: [0, 5] } };
  expect(inView(view('Portrait'), subjectOf(state), state)).toMatchObject(suited);
  expect(arrived(edited(state, "u'=-u\nv'=-v"), WINDOW)).toMatchObject({ ...suited, widget: 'DataFit' });
  expect(readLabLink(writeLabLink(state))).toEqual(state);
});
