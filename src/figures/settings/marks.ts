import * as v from 'valibot';
import { optional } from './setting.ts';
import { flag, formula, label, list, oneOf, place, shape, withRole } from './values.ts';

export const tone = oneOf(['ink', 'muted', 'prey', 'predator', 'accent', 'good', 'bad']);
export const side = oneOf(['centre', 'n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw']);

export const lineStyle = {
  tone: optional(
    tone,
    'The colour: `ink`, `muted`, `prey`, `predator`, `accent`, `good` or `bad`.',
    '`ink`, but `accent` for a tint',
  ),
  dashed: optional(flag, 'Draws the line dashed, which in this course means unstable.', '`false`'),
  pattern: optional(
    oneOf(['dots', 'chain']),
    'Draws the line as `dots`, or as a `chain` of dashes and dots.',
  ),
  weight: optional(
    oneOf(['thin', 'normal', 'bold']),
    'The width of the line: `thin`, `normal` or `bold`.',
    '`normal`',
  ),
};

export const naming = {
  label: optional(label, 'The text to write.'),
  side: optional(
    side,
    'Where the text stands from its place: `n`, `ne`, `e`, `se`, `s`, `sw`, `w`, `nw` or `centre`.',
    '`ne`',
  ),
  part: optional(label, 'A name by which `light` can bring this forward.', 'It never fades'),
};

const places = list(place, 50);

export const markKeys = {
  at: optional(place, 'The place of the `label`, the `dot` or the `arrow`.'),
  dot: optional(oneOf(['solid', 'hollow', 'half']), 'Draws a `solid`, `hollow` or `half` dot.'),
  arrow: optional(
    v.union([place, v.literal('field')], "a direction, as in [1, 0], or 'field'"),
    "Draws a short arrow in a direction such as `[1, 0]`, or along the flow with `'field'`.",
  ),
  line: optional(places, 'Draws a line through a list of places.'),
  polygon: optional(places, 'Draws a tinted polygon with a list of places as its corners.'),
  zero: optional(formula, 'Draws the curve on which a formula is zero.'),
  positive: optional(formula, 'Tints the region in which a formula is positive.'),
  ...naming,
  ...lineStyle,
};

export const marks = list(withRole('mark', shape(markKeys)), 40);
