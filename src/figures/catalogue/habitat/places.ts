// Every animal has a fixed place, and fades in and out there. So a change in numbers moves nothing.
import { randomFrom, shuffled } from '../../../shared/random.ts';

export const WIDTH = 360;
export const HEIGHT = 172;

/** Where an animal's feet are. */
export interface Place {
  x: number;
  y: number;
  /** 1 for right, and −1 for left. */
  faces: number;
}

/** The letters of a plan, with the room that each takes: prey, predator, young, a couple, and open ground. */
const ROOM = { p: 29, P: 48, y: 18, c: 56, _: 29 };

type Letter = keyof typeof ROOM;

const MARGIN = 6;
const FIRST_ROW = 41;
const ROW_GAP = 40;
const WOBBLE = 9;

/** A step up or down the picture is a longer way over the ground than one across. */
const distance = (from: Place, to: Place): number => Math.hypot(to.x - from.x, 1.5 * (to.y - from.y));

/** A choice among this many keeps a few animals from bunching, and from standing only in the corners. */
const CANDIDATES = 3;

/** The places in an order in which the first few, however many, are spread over the ground. */
function scattered(places: Place[], random: () => number): Place[] {
  const waiting = shuffled(places.length, random).map((index) => places[index]);
  const taken = waiting.splice(0, 1);
  while (waiting.length) {
    const room = waiting
      .slice(0, CANDIDATES)
      .map((place) => Math.min(...taken.map((other) => distance(place, other))));
    taken.push(...waiting.splice(room.indexOf(Math.max(...room)), 1));
  }
  return taken;
}

/** Spreads rows of letters over the habitat, a little unevenly. Each letter's places come in a seeded order. */
export function placesOf(plan: string[]): Record<Letter, Place[]> {
  const random = randomFrom(plan.join());
  const places: Record<Letter, Place[]> = { p: [], P: [], y: [], c: [], _: [] };
  plan.forEach((row, index) => {
    const letters = [...row] as Letter[];
    const gap =
      (WIDTH - 2 * MARGIN - letters.reduce((sum, letter) => sum + ROOM[letter], 0)) / letters.length;
    let left = MARGIN;
    for (const letter of letters) {
      places[letter].push({
        x: Math.round(left + ROOM[letter] / 2 + gap * (0.2 + 0.6 * random())),
        y: Math.round(FIRST_ROW + index * ROW_GAP + WOBBLE * (random() - 0.5)),
        faces: random() < 0.5 ? 1 : -1,
      });
      left += ROOM[letter] + gap;
    }
  });
  for (const [letter, all] of Object.entries(places)) places[letter as Letter] = scattered(all, random);
  return places;
}

/** Removes the place that is nearest to another from a list, and returns it. */
export function takeNearest(places: Place[], to: Place): Place {
  const distances = places.map((place) => distance(place, to));
  return places.splice(distances.indexOf(Math.min(...distances)), 1)[0];
}

export function ellipse(x: number, y: number, across: number, up: number): string {
  return `M${x - across} ${y}a${across} ${up} 0 1 1 0 .1z`;
}
