import { asPrinted } from '../../../shared/browser/use-printing.ts';
import { FONT, layOut } from './sheet.ts';

type Attributes = Record<string, string | number | undefined>;

export interface Picture {
  root: SVGElement;
  width: number;
  height: number;
}

const SHAPES = 'path, circle, line, rect, text';
const LENGTHS = ['x', 'y', 'width', 'height', 'r', 'cx', 'cy', 'x1', 'y1', 'x2', 'y2'];

const short = (value: number): number => +value.toPrecision(6);

function node(tag: string, attributes: Attributes, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined)
      made.setAttribute(name, String(typeof value === 'number' ? short(value) : value));
  made.append(...children);
  return made;
}

/** Zero for what is not displayed. */
function opacityOf(element: Element | null): number {
  if (!element || element.matches('.save-sheet')) return 1;
  const { display, opacity } = getComputedStyle(element);
  return display === 'none' ? 0 : Number(opacity) * opacityOf(element.parentElement);
}

/** Few programs outside browsers know `vector-effect`, so widths and dashes are given in the shape's own units. */
function paintOf(shape: Element, scale: number): Attributes {
  const style = getComputedStyle(shape);
  const unit = style.vectorEffect === 'non-scaling-stroke' ? scale : 1;
  const inUnits = (lengths: string): string =>
    lengths.replace(/[\d.]+(px)?/g, (length) => `${short(parseFloat(length) / unit)}`);
  const paint: Attributes = { fill: style.fill };
  if (style.fill !== 'none')
    for (const name of ['fill-opacity', 'fill-rule']) paint[name] = style.getPropertyValue(name);
  if (style.stroke === 'none') return paint;
  for (const name of ['stroke', 'stroke-opacity', 'stroke-linecap', 'stroke-linejoin'])
    paint[name] = style.getPropertyValue(name);
  return {
    ...paint,
    'stroke-width': inUnits(style.strokeWidth),
    'stroke-dasharray': inUnits(style.strokeDasharray),
  };
}

/** A shape with its place and its styles written into it. */
function flatten(shape: SVGGraphicsElement, origin: DOMRect): SVGElement[] {
  const opacity = opacityOf(shape);
  const isText = shape instanceof SVGTextElement;
  if (!opacity || shape.getAttribute('d') === '' || (isText && !shape.textContent)) return [];
  const { a, b, c, d, e, f } = shape.getScreenCTM()!;
  const attributes: Attributes = {
    transform: `matrix(${[a, b, c, d, e - origin.x, f - origin.y].map(short).join(' ')})`,
    opacity: opacity < 1 ? opacity : undefined,
    ...paintOf(shape, Math.hypot(a, b)),
  };
  for (const name of ['d', 'dy', 'text-anchor']) attributes[name] = shape.getAttribute(name) ?? undefined;
  for (const name of LENGTHS.filter((each) => shape.hasAttribute(each))) {
    const length = (Reflect.get(shape, name) as SVGAnimatedLength | SVGAnimatedLengthList).baseVal;
    attributes[name] = (length instanceof SVGLengthList ? length[0] : length).value;
  }
  if (!isText) return [node(shape.tagName, attributes)];
  const text = (change: Attributes): SVGElement =>
    node(
      'text',
      { ...attributes, 'font-size': parseFloat(getComputedStyle(shape).fontSize), ...change },
      ...[...shape.childNodes].map((run) => run.cloneNode(true)),
    );
  // The halo is a text of its own, since `paint-order` is not known everywhere either.
  return attributes.stroke ? [text({}), text({ stroke: 'none' })] : [text({})];
}

/** HTML's words, each run where the browser has set it. */
function lettering(words: Element, origin: DOMRect): SVGElement[] {
  return [...words.childNodes].flatMap((run) => {
    if (run instanceof Element) return lettering(run, origin);
    const text = run.textContent ?? '';
    if (!(run instanceof Text) || !text.trim()) return [];
    const range = new Range();
    range.setStart(run, text.search(/\S/));
    range.setEnd(run, text.length);
    const { x, y, height } = range.getBoundingClientRect();
    const { color, fontSize, fontStyle } = getComputedStyle(words);
    const place = { x: x - origin.x, y: y - origin.y + 0.8 * height };
    return node(
      'text',
      { ...place, fill: color, 'font-size': parseFloat(fontSize), 'font-style': fontStyle },
      text.trim(),
    );
  });
}

function drawPlot(area: Element, index: number, origin: DOMRect): SVGElement {
  const svg = area.querySelector('svg')!;
  const { x, y, width, height } = area.getBoundingClientRect();
  const edge = { x: x - origin.x - 2, y: y - origin.y - 2, width: width + 4, height: height + 4 };
  const shapes = [...svg.querySelectorAll<SVGGraphicsElement>(SHAPES)].flatMap((shape) => {
    const flat = flatten(shape, origin);
    const clipped = flat.length && shape.ownerSVGElement!.hasAttribute('viewBox');
    return clipped ? node('g', { 'clip-path': `url(#plot-${index})` }, ...flat) : flat;
  });
  const handles = [...area.querySelectorAll('.handle:not(.beyond, .unused)')].map((handle) => {
    const box = handle.getBoundingClientRect();
    const centre = [box.x + box.width / 2 - origin.x, box.y + box.height / 2 - origin.y].map(short);
    const stroke = getComputedStyle(handle).color;
    return node('path', {
      d: `M${centre.join(' ')}m0-5l5 5l-5 5l-5-5z`,
      fill: 'none',
      stroke,
      'stroke-width': 1.4,
    });
  });
  const clip = node('clipPath', { id: `plot-${index}` }, node('rect', edge));
  return node('g', {}, node('title', {}, svg.getAttribute('aria-label') ?? ''), clip, ...shapes, ...handles);
}

/** All of a figure's plots as one SVG file that needs nothing from the page. */
export async function pictureOf(figure: HTMLElement, caption: string[]): Promise<Picture> {
  const sheet = document.body.appendChild(await asPrinted(() => layOut(figure, caption)));
  try {
    const origin = sheet.getBoundingClientRect();
    const [width, height] = [Math.ceil(origin.width), Math.ceil(origin.height)];
    const all = <Found extends Element>(selector: string): Found[] => [
      ...sheet.querySelectorAll<Found>(selector),
    ];
    const root = node(
      'svg',
      { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT },
      node('rect', { width, height, fill: '#fff' }),
      ...all('.plot-area').map((area, index) => drawPlot(area, index, origin)),
      ...all<SVGGraphicsElement>(`.legend :is(${SHAPES})`).flatMap((shape) => flatten(shape, origin)),
      ...all('.legend li > span, .sheet-caption').flatMap((words) => lettering(words, origin)),
    );
    root.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
    return { root, width, height };
  } finally {
    sheet.remove();
  }
}

export function svgOf({ root }: Picture): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(root)}\n`;
}
