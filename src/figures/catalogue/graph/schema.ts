import * as v from 'valibot';
import { lineStyle, naming } from '../../settings/marks.ts';
import { optional, required, withDefault } from '../../settings/setting.ts';
import { graphSettings } from '../../settings/shared.ts';
import {
  formula,
  label,
  list,
  name,
  pair,
  quantity,
  shape,
  text,
  withRole,
  type Settings,
} from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const curveKeys = {
  formula: required(formula, 'The height of the curve, as a formula in `variable` and the parameters.'),
  labelAt: optional(
    quantity,
    'Puts the label on the curve, at this value of the variable.',
    'The label is in the key',
  ),
  ...naming,
  ...lineStyle,
};

export const graphSchema = {
  ...graphSettings,
  variable: withDefault(
    name,
    'What runs across: any name but `t`. It may be one of the model’s parameters.',
    DEFAULTS.variable,
  ),
  axes: required(pair(label, "two labels, as in ['prey $x$', 'intake']"), 'The labels of the two axes.'),
  curves: required(list(shape(curveKeys), 12), 'A list of curves, whose keys are in the next table.'),
  crossings: optional(
    shape({ of: formula, with: v.optional(formula), name: v.optional(label) }),
    'Marks and lists the places where the formula `of` equals the formula `with`, or zero without one. `name` is what the status calls them, in place of “Crossings” or “Roots”.',
  ),
  says: optional(
    withRole('sentence', text(1000)),
    'A sentence for the status. A formula in double braces, such as `{{2*h}}`, is replaced by its value.',
  ),
};

export type GraphState = Settings<typeof graphSchema>;
