import { LIMITS } from '../../../solver/expression/limits.ts';
import type { Range } from '../../../solver/numerics/geometry.ts';
import {
  either,
  flag,
  list,
  name,
  named,
  number,
  oneOf,
  pair,
  refusedKey,
  shape,
  text,
  whole,
  type Check,
} from './checks.ts';

const LARGEST = 1e100;
/** A narrower range, for the size of its ends, has too few numbers in it to draw. */
const NARROWEST = 1e-12;
const MOST_PARAMETERS = LIMITS.declarations;
export const MOST_STEPS = 2000;

const real = number(-LARGEST, LARGEST);
const positive = number(1 / LARGEST, LARGEST);
const formula = text(LIMITS.expressionLength);
const label = text(200);
const quantity = either(real, formula);
const point = pair(real);
const place = pair(quantity);

const range: Check = (value) => {
  if (!point(value)) return false;
  const [low, high] = value as Range;
  return positive(high - low) && high - low >= NARROWEST * Math.max(-low, high);
};
/** Ends that are formulas move with the parameters, so only their length can be checked. */
const extent: Check = (value) => (point(value) ? range(value) : place(value));
const slider: Check = (value) =>
  Array.isArray(value) && range(value.slice(0, 2)) && list(positive, 1)(value.slice(2));
const along = named(range, 1, 1);

const tone = oneOf('ink', 'muted', 'prey', 'predator', 'accent', 'good', 'bad');
const side = oneOf('centre', 'n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw');
const style = {
  tone,
  dashed: flag,
  pattern: oneOf('dots', 'chain'),
  weight: oneOf('thin', 'normal', 'bold'),
  label,
  side,
  part: label,
};
const marks = list(
  shape(
    {},
    {
      ...style,
      at: place,
      dot: oneOf('solid', 'hollow', 'half'),
      arrow: either(place, oneOf('field')),
      line: list(place, 50),
      polygon: list(place, 50),
      zero: formula,
      positive: formula,
    },
  ),
  40,
);

function smallData(depth: number): Check {
  const plain = either(flag, real, text(10_000), oneOf(null));
  if (!depth) return plain;
  const inner = smallData(depth - 1);
  return either(plain, list(inner, 20), named(inner, MOST_PARAMETERS));
}

/** Every setting of every widget in the catalogue. A name means much the same wherever it is used. */
const SETTINGS: Record<string, Check> = {
  widget: name,
  lab: named(smallData(3), 20),

  model: text(LIMITS.modelLength),
  set: named(real, MOST_PARAMETERS),
  constants: named(real, 10),
  tie: named(formula, 10),
  sliders: named(slider, MOST_PARAMETERS),
  along,
  plane: named(range, 2, 2),
  variable: name,

  bounds: shape({ x: extent, y: extent }),
  height: range,
  zoom: number(1, 20),
  species: pair(label),
  axes: pair(label),
  symbol: label,
  says: text(1000),
  layers: list(name, 10),
  light: list(label, 20),
  marks,
  diagramMarks: marks,
  planeMarks: marks,

  starts: list(point, 16),
  start: real,
  distance: real,
  at: place,
  point,
  corners: list(place, 16, 3),
  duration: positive,
  count: whole(0, MOST_STEPS),
  laps: whole(0, 100),
  step: positive,
  steps: (value) => range(value) && pair(positive)(value),

  formula,
  dulac: formula,
  exact: pair(formula),
  conserved: shape({ formula, label }),
  curves: list(shape({ formula }, { ...style, labelAt: quantity }), 12),
  crossings: shape({ of: formula }, { with: formula, name: label }),
  names: list(shape({ at: place, label }), 12),
  share: shape({ of: place, along }),
  regions: either(flag, list(shape({ label, at: place, where: list(formula, 8) }, { tone }), 12)),

  unit: oneOf('length', 'second'),
  series: flag,
  autoplay: flag,
  sweep: flag,
  strobe: flag,
  local: flag,
  lyapunov: flag,
};

/** The name of the first setting that a link may not hold, if there is one. */
export function refusedSetting(state: object): string | undefined {
  return refusedKey(state, SETTINGS);
}
