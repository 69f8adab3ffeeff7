import type { VNode } from 'preact';
import type { Fence, Section, SectionCrossing } from '../../../solver/criteria/fence.ts';
import type { System } from '../../../solver/model/types.ts';
import { between, type Point } from '../../../solver/numerics/geometry.ts';
import { useFrame, type Frame, type Tone } from '../../parts/plot/frame.ts';
import { Arrow, Dot, Label, Region, type Side } from '../../parts/plot/marks.tsx';

/** In heights of the plot: the room that an arrow needs along the section, and that a crossing's number does. */
const ARROW_ROOM = 0.07;
const NUMBER_ROOM = 0.075;
const MOST_MARKS = 40;

function apart({ toShare, aspect }: Frame, from: Point, to: Point): number {
  const [a, b] = [toShare(from), toShare(to)];
  return Math.hypot(aspect * (a[0] - b[0]), a[1] - b[1]);
}

/** Arrows of the flow along a piece of the section. */
export function FlowAcross({ system, ends, tone }: { system: System; ends: Section; tone: Tone }): VNode {
  const count = Math.min(MOST_MARKS, Math.max(1, Math.floor(apart(useFrame(), ...ends) / ARROW_ROOM)));
  const places = Array.from({ length: count }, (_, index) => between(...ends, (index + 0.5) / count));
  return (
    <>
      {places.map((at) => (
        <Arrow at={at} direction={system.field(...at)} tone={tone} length={14} />
      ))}
    </>
  );
}

/** The side of the section from which the flow comes, and the side to which it goes. */
function sidesOf({ turn }: Frame, [from, to]: Section): Side[] {
  const [across, down] = turn([to[0] - from[0], to[1] - from[1]], from);
  if (Math.abs(across) >= Math.abs(down)) return across > 0 ? ['s', 'n'] : ['n', 's'];
  return down > 0 ? ['w', 'e'] : ['e', 'w'];
}

/** A dot at each crossing, with its number where there is room. */
export function Crossings({ section, crossings }: { section: Section; crossings: SectionCrossing[] }): VNode {
  const frame = useFrame();
  const points = crossings.slice(0, MOST_MARKS).map(({ point }) => point);
  // The first two numbers keep clear of the gate's arrows. The rest take turns on the two sides.
  const sides = sidesOf(frame, section);
  const sideOf = (index: number): Side => sides[index && (index + 1) % 2];
  const crowded = points.findIndex((at, index) =>
    points
      .slice(0, index)
      .some((before, other) => sideOf(other) === sideOf(index) && apart(frame, before, at) < NUMBER_ROOM),
  );
  return (
    <>
      {points.map((at, index) => (
        <Dot at={at} size={index < 2 ? 3.5 : 1.8} />
      ))}
      {points.slice(0, crowded < 0 ? undefined : crowded).map((at, index) => (
        <Label at={at} text={String(index + 1)} side={sideOf(index)} />
      ))}
    </>
  );
}

/** The side of the fence that the orbit can never leave. */
export function Pen({ fence: { arc, keeps } }: { fence: Fence }): VNode {
  const { x, y } = useFrame().bounds;
  const corners: Point[] = [
    [x[0], y[0]],
    [x[1], y[0]],
    [x[1], y[1]],
    [x[0], y[1]],
  ];
  return <Region rings={keeps === 'outside' ? [corners, arc] : [arc]} />;
}
