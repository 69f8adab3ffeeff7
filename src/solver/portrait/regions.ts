import { between, signedArea, type Point } from '../numerics/geometry.ts';

const BISECTIONS = 4;

/**
 * Divides the unit square by a label that is costly to compute. A coarse search finds the borders, and each is then
 * followed through a lattice of `cells` a side, a multiple of 8, so the work grows with their length and not with the
 * area. Rows at the given `heights` are searched in full. Yields the share done, and returns each label's rings:
 * anticlockwise, or clockwise round a hole.
 */
export function* traceRegions<Label>(
  labelOf: (point: Point) => Label,
  cells: number,
  heights: number[],
): Generator<number, Map<Label, Point[][]>> {
  // The search for borders looks at one node in so many, each way.
  const stride = cells > 128 ? 8 : 4;
  const known = new Map<string, Label>();
  const labelAt = ([i, j]: Point): Label | undefined => {
    if (Math.min(i, j) < 0 || Math.max(i, j) > cells) return undefined;
    const key = `${i} ${j}`;
    if (!known.has(key)) known.set(key, labelOf([i / cells, j / cells]));
    return known.get(key);
  };
  const regions = new Map<Label, Point[][]>();
  const walked = new Set<string>();
  /** Each is a node, and the step from it to a neighbour with another label. */
  const seeds: [Point, Point][] = [];
  const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];

  function search(row: number, from: number, to: number, fully: boolean): void {
    const differs = labelAt([from, row]) !== labelAt([to, row]);
    if (to - from === 1) {
      if (differs)
        seeds.push([
          [to, row],
          [-1, 0],
        ]);
    } else if (differs || fully || to - from > stride) {
      const middle = to - from > stride ? from + stride : (from + to) / 2;
      search(row, from, middle, fully);
      search(row, middle, to, fully);
    }
  }

  function walk(node: Point, out: Point): void {
    const label = labelAt(node)!;
    const ring: Point[] = [];
    const firstRow = node[1];
    while (!walked.has(`${node} ${out}`)) {
      walked.add(`${node} ${out}`);
      let [inside, outside] = [node, plus(node, out)];
      if (labelAt(outside) === undefined) outside = inside;
      else seeds.push([outside, [-out[0], -out[1]]]);
      for (let count = 0; count < BISECTIONS; count++) {
        const middle = between(inside, outside, 0.5);
        if (labelAt(middle) === label) inside = middle;
        else outside = middle;
      }
      ring.push([(inside[0] + outside[0]) / (2 * cells), (inside[1] + outside[1]) / (2 * cells)]);
      // Diagonal neighbours count as joined, which keeps a thin strip in one piece.
      const forward: Point = [-out[1], out[0]];
      const ahead = plus(node, forward);
      if (labelAt(plus(ahead, out)) === label) [node, out] = [plus(ahead, out), [out[1], -out[0]]];
      else if (labelAt(ahead) === label) node = ahead;
      else out = forward;
    }
    if (ring.length === 0) return;
    ring.push(ring[0]);
    regions.set(label, [...(regions.get(label) ?? []), ring]);
    // A hole means nothing without the ring round it, which the coarse search may have stepped over.
    if (signedArea(ring) < 0) search(firstRow, 0, cells, true);
  }

  seeds.push([
    [0, 0],
    [-1, 0],
  ]);
  for (const height of heights) search(Math.round(height * cells), 0, cells, true);
  for (let row = 0; row <= cells; row += stride) {
    search(row, 0, cells, false);
    for (let seed; (seed = seeds.pop());) walk(...seed);
    yield row / cells;
  }
  return regions;
}
