import type { Point } from '../../../solver/numerics/geometry.ts';
import type { SCENE_NAMES } from './defaults.ts';
import { ellipse, HEIGHT, placesOf, takeNearest, WIDTH, type Place } from './places.ts';

/** How many of each species to draw, and how strongly the scene's assumption acts, from 0 to 1. */
export interface Census {
  prey: number;
  predators: number;
  strength: number;
}

export interface Animal extends Place {
  role: 'prey' | 'predator' | 'young';
  shown: boolean;
  /** The share of its belly that is hollow. */
  hunger?: number;
}

/** Something on the ground, under the animals. */
export interface Patch {
  kind: 'meeting' | 'company' | 'claim' | 'cover';
  path: string;
  shown: boolean;
}

export interface Scene {
  /** The most prey and predators that stand for the top of the window. */
  most: Point;
  /** Gives the same places whatever the census, so that an animal can fade. */
  arrange(census: Census): { animals: Animal[]; patches?: Patch[] };
  /** The key to the scene. The strength is given as a percentage. */
  says(strength: string): string;
}

function fill(places: Place[], count: number, role: Animal['role'] = 'prey'): Animal[] {
  return places.map((place, index) => ({ ...place, role, shown: index < count }));
}

/** The prey that the strength singles out, and the others. */
function split({ prey, strength }: Census): [number, number] {
  const some = Math.round(prey * strength);
  return [some, prey - some];
}

/** A scene that sorts the prey into two groups needs spare places, and so has room for fewer. */
const MOST_GROUPED = 20;

const OPEN_PLAN = ['ppPpppPp', 'pPppppPp', 'pppPpPpp', 'pPpppPpp'];

/** Each predator's neighbour comes at this turn among the prey. They are spread evenly, early predators and late alike. */
const NEIGHBOURS_TURNS = [4, 16, 10, 22, 1, 13, 7, 19];

/** A predator meets its neighbour whenever both are there, so that meetings grow with both numbers. */
function meetings(): Scene {
  const { p, P } = placesOf(OPEN_PLAN);
  const neighbours = P.map((hunter) => takeNearest(p, hunter));
  const queue = Array.from(
    { length: p.length + neighbours.length },
    (_, turn) => neighbours[NEIGHBOURS_TURNS.indexOf(turn)] ?? p.shift(),
  );
  const paths = P.map((hunter, index) => {
    const quarry = neighbours[index];
    hunter.faces = quarry.faces = Math.sign(quarry.x - hunter.x);
    const [tail, nose] = [hunter.x - 27 * hunter.faces, quarry.x + 18 * hunter.faces];
    return ellipse((tail + nose) / 2, (hunter.y + quarry.y) / 2 - 12, Math.abs(nose - tail) / 2, 20);
  });
  return {
    most: [queue.length, P.length],
    arrange: ({ prey, predators }) => ({
      animals: [...fill(queue, prey), ...fill(P, predators, 'predator')],
      patches: paths.map((path, index) => ({
        kind: 'meeting',
        path,
        shown: index < predators && NEIGHBOURS_TURNS[index] < prey,
      })),
    }),
    says: () => 'A tinted patch marks a meeting of the two.',
  };
}

function mates(): Scene {
  const { c, P } = placesOf(['cPccPc', 'PcccPc', 'ccPccP', 'cPcPcc']);
  const side = (turn: number): Place[] =>
    c.map(({ x, y, faces }) => ({ x: x - 13 * faces * turn, y, faces: faces * turn }));
  return {
    most: [MOST_GROUPED, P.length],
    arrange({ prey, predators, strength }) {
      const couples = Math.min(Math.round((prey * strength) / 2), Math.floor(prey / 2));
      return {
        animals: [
          ...fill(side(1), prey - couples),
          ...fill(side(-1), couples),
          ...fill(P, predators, 'predator'),
        ],
        patches: c.map(({ x, y }, index) => ({
          kind: 'company',
          path: ellipse(x, y - 10, 30, 18),
          shown: index < couples,
        })),
      };
    },
    says: (strength) => `Prey that have found a mate, in pairs: ${strength}.`,
  };
}

/** The predators take the nearest prey in turn, as the model gives them all equal shares. */
function sharing(): Scene {
  const { p, P } = placesOf(OPEN_PLAN);
  return {
    most: [p.length, P.length],
    arrange({ prey, predators, strength }) {
      const free = [...p];
      const claims = p.map((_, turn) => {
        const hunter = P[turn % Math.min(P.length, predators || 1)];
        return { hunter, quarry: takeNearest(free, hunter) };
      });
      const claimed = claims.map(({ quarry }) => quarry);
      return {
        animals: [
          ...fill(claimed, prey),
          ...fill(P, predators, 'predator').map((hunter) => ({ ...hunter, hunger: 1 - strength })),
        ],
        patches: claims.map(({ hunter, quarry }, turn) => ({
          kind: 'claim',
          path: `M${quarry.x} ${quarry.y - 8}L${hunter.x} ${hunter.y - 16}`,
          shown: predators > 0 && turn < prey,
        })),
      };
    },
    says: (strength) => `Lines share out the prey. Bellies are ${strength} full.`,
  };
}

function births(): Scene {
  const { p, y, P } = placesOf(['pyyPpypyPpyp', 'ypPpyypPypyp', 'pypyPppyPyyp', 'yPpypyypPpyp']);
  return {
    most: [p.length, P.length],
    arrange(census) {
      const [young, old] = split(census);
      return {
        animals: [...fill(p, old), ...fill(y, young, 'young'), ...fill(P, census.predators, 'predator')],
      };
    },
    says: (strength) => `Prey born in the last pulse, drawn small: ${strength}.`,
  };
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The herd grows outward from the middle, as a sunflower's seeds do, and all in it face outward. */
function herd(): Scene {
  const { p, P } = placesOf(['pPp___pPp', 'Pp______pp', 'pp______pP', 'pPp___pPp']);
  const [x, y] = [WIDTH / 2, HEIGHT / 2];
  const reach = (count: number): Point => [15.5 * Math.sqrt(count), 12 * Math.sqrt(count)];
  const members = Array.from({ length: MOST_GROUPED }, (_, index): Place => {
    const [across, up] = reach(index + 0.5);
    const [cos, sin] = [Math.cos(index * GOLDEN_ANGLE), Math.sin(index * GOLDEN_ANGLE)];
    return { x: Math.round(x + across * cos), y: Math.round(y + 9 + up * sin), faces: Math.sign(cos) };
  });
  for (const hunter of P) hunter.faces = Math.sign(x - hunter.x);
  return {
    most: [MOST_GROUPED, P.length],
    arrange(census) {
      const [guarded, alone] = split(census);
      const [across, up] = reach(Math.min(guarded, members.length)).map(Math.round);
      return {
        animals: [...fill(members, guarded), ...fill(p, alone), ...fill(P, census.predators, 'predator')],
        patches: [{ kind: 'company', path: ellipse(x, y, across + 19, up + 15), shown: guarded > 1 }],
      };
    },
    says: (strength) => `Prey that stand together, facing outward: ${strength}.`,
  };
}

const COVER_COLUMNS = 6;
const TUSSOCK =
  'q-1-12-5-20q6 4 8 10q0-13-4-23q7 7 9 18q0-12 1-22q4 10 4 21q2-11 7-19q-2 10-1 21q3-10 9-15q-4 9-4 20q3-6 7-9q-4 8-5 18z';

/** The cover spreads from the left, a column of places at a time. The predators keep to the right of it. */
function refuge(): Scene {
  const { p, P } = placesOf(['ppppppPpP', 'pppppppPP', 'ppppppPPp', 'ppppppPpP']);
  const fromLeft = p.toSorted((one, other) => one.x - other.x);
  return {
    most: [MOST_GROUPED, P.length],
    arrange(census) {
      const [hidden, exposed] = split(census);
      const covered = fromLeft.slice(0, 4 * Math.ceil(COVER_COLUMNS * census.strength));
      const [inside, outside] = [true, false].map((is) =>
        p.filter((place) => covered.includes(place) === is),
      );
      return {
        animals: [
          ...fill(inside, hidden),
          ...fill(outside, exposed),
          ...fill(P, census.predators, 'predator'),
        ],
        patches: fromLeft.slice(0, 4 * COVER_COLUMNS).map((place) => ({
          kind: 'cover',
          path: `M${place.x - 13} ${place.y + 2}${TUSSOCK}`,
          shown: covered.includes(place),
        })),
      };
    },
    says: (strength) => `Prey that are hidden in the thicket: ${strength}.`,
  };
}

/** Each is laid out when a figure first asks for it. */
export const SCENES: Record<(typeof SCENE_NAMES)[number], () => Scene> = {
  meetings,
  mates,
  sharing,
  births,
  herd,
  refuge,
};
