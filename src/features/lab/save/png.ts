import type { Picture } from './picture.ts';
import { FONT } from './sheet.ts';

type Pen = OffscreenCanvasRenderingContext2D;

const PNG_WIDTH = 2000;
const ANCHORS: Record<string, number> = { middle: 0.5, end: 1 };

const textOf = (shape: Element, name: string, absent = ''): string => shape.getAttribute(name) ?? absent;
const numberOf = (shape: Element, name: string, absent = 0): number =>
  parseFloat(textOf(shape, name, `${absent}`));

function outlineOf(shape: Element): Path2D {
  const at = (name: string): number => numberOf(shape, name);
  if (shape.tagName === 'line') return new Path2D(`M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`);
  const path = new Path2D(textOf(shape, 'd'));
  if (shape.tagName === 'rect') path.rect(at('x'), at('y'), at('width'), at('height'));
  if (shape.tagName === 'circle') path.arc(at('cx'), at('cy'), at('r'), 0, 2 * Math.PI);
  return path;
}

/** Sets a text's runs one after another, and hands each to `write` with its font in the pen. */
function setText(pen: Pen, text: Element, write: (words: string, x: number, y: number) => void): void {
  const runs = [...text.childNodes].map((child) => {
    const run = child instanceof Element ? child : undefined;
    const size = (numberOf(text, 'font-size') * (run ? numberOf(run, 'font-size', 100) : 100)) / 100;
    const font = (pen.font = `${textOf(run ?? text, 'font-style')} ${size}px ${FONT}`);
    const words = child.textContent ?? '';
    return { words, font, drop: run ? numberOf(run, 'dy') : 0, width: pen.measureText(words).width };
  });
  const length = runs.reduce((sum, { width }) => sum + width, 0);
  let x = numberOf(text, 'x') - length * (ANCHORS[textOf(text, 'text-anchor')] ?? 0);
  let y = numberOf(text, 'y') + numberOf(text, 'dy');
  for (const { words, font, drop, width } of runs) {
    pen.font = font;
    write(words, x, (y += drop));
    x += width;
  }
}

function paint(pen: Pen, shape: SVGGraphicsElement): void {
  const { a, b, c, d, e, f } = shape.transform.baseVal[0]?.matrix ?? new DOMMatrix();
  pen.transform(a, b, c, d, e, f);
  const uses = (part: 'fill' | 'stroke'): boolean => {
    const colour = textOf(shape, part, 'none');
    pen[`${part}Style`] = colour;
    pen.globalAlpha = numberOf(shape, 'opacity', 1) * numberOf(shape, `${part}-opacity`, 1);
    return colour !== 'none';
  };
  pen.lineWidth = numberOf(shape, 'stroke-width', 1);
  pen.lineCap = textOf(shape, 'stroke-linecap', 'butt') as CanvasLineCap;
  pen.lineJoin = textOf(shape, 'stroke-linejoin', 'miter') as CanvasLineJoin;
  pen.setLineDash(
    textOf(shape, 'stroke-dasharray')
      .match(/[\d.]+/g)
      ?.map(Number) ?? [],
  );
  if (shape.tagName === 'text') {
    if (uses('fill')) setText(pen, shape, pen.fillText.bind(pen));
    if (uses('stroke')) setText(pen, shape, pen.strokeText.bind(pen));
  } else {
    const outline = outlineOf(shape);
    if (uses('fill')) pen.fill(outline, textOf(shape, 'fill-rule', 'nonzero') as CanvasFillRule);
    if (uses('stroke')) pen.stroke(outline);
  }
}

/** The shapes are painted one by one, because a host's policy may forbid loading the SVG as an image. */
export function pngOf({ root, width, height }: Picture): Promise<Blob> {
  const scale = PNG_WIDTH / width;
  const canvas = new OffscreenCanvas(PNG_WIDTH, Math.floor(scale * height));
  const pen = canvas.getContext('2d')!;
  pen.scale(scale, scale);
  for (const shape of root.querySelectorAll<SVGGraphicsElement>('[fill]')) {
    pen.save();
    const clip = shape.closest('[clip-path]')?.parentElement!.querySelector('clipPath > rect');
    if (clip) pen.clip(outlineOf(clip));
    paint(pen, shape);
    pen.restore();
  }
  return canvas.convertToBlob();
}
