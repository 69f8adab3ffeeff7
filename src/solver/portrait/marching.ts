import { findCrossings, type Crossing } from '../numerics/crossings.ts';
import { between, type Point } from '../numerics/geometry.ts';
import { gridLines } from '../numerics/sampling.ts';

export type ScalarField = (x: number, y: number) => number;

/** A point where a contour meets a grid line, with its neighbours on the contour. */
export interface Vertex {
  point: Point;
  kind: Crossing['kind'];
  links: Vertex[];
}

export function link(first: Vertex, second: Vertex): void {
  first.links.push(second);
  second.links.push(first);
}

// The hot loops stand alone: inside a long function they would have the engine compile all of it, several times.
function sampleRow(f: ScalarField, xs: number[], y: number, values: Float64Array, first: number): void {
  for (let column = 0; column < xs.length; column++) values[first + column] = f(xs[column], y);
}

function copyColumn(values: Float64Array, first: number, column: Float64Array): void {
  for (let row = 0; row < column.length; row++) column[row] = values[first + row * column.length];
}

/**
 * Marching squares on the unit square, with exact crossings, and with two on one side of a cell where
 * a strip is thinner than the grid. `border` lists those on each side of the square,
 * anticlockwise from (0, 0).
 */
export function march(f: ScalarField, cells: number): { vertices: Vertex[]; border: Vertex[][] } {
  const xs = gridLines(cells, Math.PI / 30);
  const ys = gridLines(cells, -Math.E / 20);
  const size = cells + 1;
  const values = new Float64Array(size * size);
  ys.forEach((y, row) => sampleRow(f, xs, y, values, row * size));

  // Each cell's vertices, with their places round it: sides 0 to 3, anticlockwise from the bottom.
  const OUTSIDE = -1;
  const around = new Map<number, { vertex: Vertex; side: number; place: number }[]>();
  const vertices: Vertex[] = [];
  const register = (vertex: Vertex, cell: number, side: number) => {
    const place = 4 * side + (side < 2 ? 1 : -1) * vertex.point[side % 2];
    around.set(cell, [...(around.get(cell) ?? []), { vertex, side, place }]);
  };
  const addVertex = (point: Point, kind: Vertex['kind']) =>
    vertices[vertices.push({ point, kind, links: [] }) - 1];
  const column = new Float64Array(size);
  for (let line = 0; line < size; line++) {
    const row = values.subarray(line * size, (line + 1) * size);
    for (const { at, interval, kind } of findCrossings((x) => f(x, ys[line]), xs, row)) {
      const vertex = addVertex([at, ys[line]], kind);
      register(vertex, line < cells ? line * cells + interval : OUTSIDE, line < cells ? 0 : 2);
      register(vertex, line > 0 ? (line - 1) * cells + interval : OUTSIDE, line > 0 ? 2 : 0);
    }
    copyColumn(values, line, column);
    for (const { at, interval, kind } of findCrossings((y) => f(xs[line], y), ys, column)) {
      const vertex = addVertex([xs[line], at], kind);
      register(vertex, line < cells ? interval * cells + line : OUTSIDE, line < cells ? 3 : 1);
      register(vertex, line > 0 ? interval * cells + line - 1 : OUTSIDE, line > 0 ? 1 : 3);
    }
  }

  const border: Vertex[][] = [[], [], [], []];
  for (const [cell, entries] of around) {
    entries.sort((a, b) => a.place - b.place);
    const changes = entries.filter(({ vertex }) => vertex.kind !== 'touch');
    if (cell === OUTSIDE) {
      for (const { vertex, side } of changes) border[side].push(vertex);
      continue;
    }
    const touches = entries.filter(({ vertex }) => vertex.kind === 'touch');
    if (touches.length === 2) link(touches[0].vertex, touches[1].vertex);

    // Neighbours pair off in one of two ways. A strip runs through; at a saddle, the middle decides.
    const entry = (index: number) => changes[index % changes.length];
    let first = 0;
    if (changes.length > 2) {
      const twin = changes.findIndex(({ side }, index) => side === entry(index + 1).side);
      // A contour that ends inside the cell, or varies faster than the grid, can leave an odd number.
      const [a, b, c, d = b] = changes.map(({ vertex }) => vertex.point);
      const middle = between(between(a, c, 0.5), between(b, d, 0.5), 0.5);
      const corner = values[cell + Math.floor(cell / cells)];
      first = twin >= 0 ? twin + 1 : Number(f(...middle) > 0 !== corner > 0);
    }
    for (let index = first; index < first + changes.length - 1; index += 2) {
      link(entry(index).vertex, entry(index + 1).vertex);
    }
  }
  return { vertices, border };
}

/** Walks the links among `vertices`. A closed path ends on its first point. */
export function joinPaths(vertices: Vertex[]): Point[][] {
  const left = new Set(vertices);
  const ends = vertices.filter(({ links }) => links.filter((next) => left.has(next)).length < 2);
  const paths: Point[][] = [];
  for (const start of [...ends, ...vertices]) {
    const path: Vertex[] = [];
    let vertex: Vertex | undefined = start;
    while (vertex && left.delete(vertex)) {
      path.push(vertex);
      vertex = vertex.links.find((next) => left.has(next));
    }
    if (path.length > 2 && start.links.includes(path[path.length - 1])) path.push(start);
    if (path.length > 1) paths.push(path.map(({ point }) => point));
  }
  return paths;
}
