import {
  along,
  between,
  boxAround,
  span,
  toUnitSquare,
  type Bounds,
  type Point,
} from '../../../solver/numerics/geometry.ts';
import type { Landscape } from '../../../solver/portrait/landscape.ts';
import { createFrame, snap, VIEW_BOX_HEIGHT, type Frame } from '../../parts/plot/frame.ts';

export const ASPECT = 1.1;

// The scene's units are the depth of its floor. The bowl hangs above the floor, so that its shadow shows.
const FLOOR_WIDTH = 1.2;
const LIFT = 0.36;
const DEPTH = 0.56;
/** The share of the picture on each side that is kept for labels. */
const MARGIN = 0.075;
/** As a share of the picture: how far a line may stray from the surface that it lies on. */
const FLATNESS = 1e-3;
const MOST_HALVINGS = 5;

export interface Shape extends Landscape {
  bounds: Bounds;
  bottom: number;
  rim: number;
  /** The edge of the part of the plane that lies under the bowl. */
  outline: Point[][];
}

/** A direction as the viewer has it: to the right, up, and out of the picture. */
export type Direction = [right: number, up: number, out: number];

/** A parallel projection. In its frames, marks that are given in the plane's coordinates land on the floor or the bowl. */
export interface Camera {
  floor: Frame;
  surface: Frame;
  /** The unit vector that stands out of the bowl's inner side. */
  normalAt(x: number, y: number): Direction;
}

export function createCamera(shape: Shape, tilt: number, turn: number): Camera {
  const { bounds, bottom, rim, heightAt, gradientAt } = shape;
  const [sinTilt, cosTilt] = [Math.sin, Math.cos].map((each) => each((tilt * Math.PI) / 180));
  const [sinTurn, cosTurn] = [Math.sin, Math.cos].map((each) => each((turn * cosTilt * Math.PI) / 180));
  const rise = DEPTH / (rim - bottom);

  function rotate(across: number, back: number, up: number): Direction {
    const away = across * sinTurn + back * cosTurn;
    return [across * cosTurn - back * sinTurn, away * sinTilt + up * cosTilt, up * sinTilt - away * cosTilt];
  }
  function project(point: Point, up: number): Point {
    const [across, back] = toUnitSquare(bounds, point);
    return rotate(FLOOR_WIDTH * across, back, up).slice(0, 2) as Point;
  }
  const altitudeAt = (point: Point): number => {
    const height = heightAt(...point);
    return LIFT + rise * ((height < rim ? Math.max(height, bottom) : rim) - bottom);
  };

  const corners = bounds.x.flatMap((x) => bounds.y.map((y): Point => [x, y]));
  const box = boxAround([
    ...corners.map((corner) => project(corner, 0)),
    ...shape.outline.flat().map((point) => project(point, altitudeAt(point))),
  ]);
  const size = Math.max(span(box.x) / ASPECT, span(box.y)) / (1 - 2 * MARGIN);
  const middle = [along(box.x, 0.5), along(box.y, 0.5)];

  function frameAt(altitude: (point: Point) => number): Frame {
    const toShare = (point: Point): Point => {
      const [right, up] = project(point, altitude(point));
      return [0.5 + (right - middle[0]) / (size * ASPECT), 0.5 - (up - middle[1]) / size];
    };
    const toViewBox = (point: Point): Point => {
      const [across, down] = toShare(point);
      return [across * ASPECT * VIEW_BOX_HEIGHT, down * VIEW_BOX_HEIGHT];
    };
    const bend = (from: Point, to: Point, halvings: number): Point[] => {
      const half = between(from, to, 0.5);
      const [drawn, straight] = [toShare(half), between(toShare(from), toShare(to), 0.5)];
      if (!halvings || Math.abs(drawn[1] - straight[1]) < FLATNESS) return [to];
      return [...bend(from, half, halvings - 1), ...bend(half, to, halvings - 1)];
    };
    return {
      ...createFrame(bounds, ASPECT),
      toShare,
      toViewBox,
      fromShare: onFloor,
      snap: (share) => onFloor(share).map((value, axis) => snap(value, axis ? bounds.y : bounds.x)) as Point,
      turn(direction, at) {
        const step = FLATNESS / Math.hypot(direction[0] / span(bounds.x), direction[1] / span(bounds.y));
        const [from, to] = [at, [at[0] + step * direction[0], at[1] + step * direction[1]] as Point].map(
          toViewBox,
        );
        return [to[0] - from[0], to[1] - from[1]];
      },
      refine: (line) =>
        line.flatMap((to, index) => (index ? bend(line[index - 1], to, MOST_HALVINGS) : [to])),
    };
  }
  function onFloor([across, down]: Point): Point {
    const right = middle[0] + (across - 0.5) * size * ASPECT;
    const away = (middle[1] - (down - 0.5) * size) / sinTilt;
    return [
      along(bounds.x, (right * cosTurn + away * sinTurn) / FLOOR_WIDTH),
      along(bounds.y, away * cosTurn - right * sinTurn),
    ];
  }

  return {
    floor: { ...frameAt(() => 0), refine: undefined },
    surface: frameAt(altitudeAt),
    normalAt(x, y) {
      const [byX, byY] = gradientAt(x, y);
      const [across, back] = [(-rise * byX * span(bounds.x)) / FLOOR_WIDTH, -rise * byY * span(bounds.y)];
      const length = Math.sqrt(across * across + back * back + 1);
      return rotate(across / length, back / length, 1 / length);
    },
  };
}
