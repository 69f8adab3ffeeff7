import { optional, required, withDefault } from '../../settings/setting.ts';
import { count, markSettings, orbitSettings, withoutSliders } from '../../settings/shared.ts';
import { flag, formula, label, positive, rangeOf, shape, type Settings } from '../../settings/values.ts';

export const eulerComparisonSchema = {
  ...withoutSliders,
  ...orbitSettings,
  ...markSettings,
  step: required(positive, 'The step of Euler’s method.'),
  steps: required(rangeOf(positive), 'The range of the step’s slider.'),
  count: optional(count, 'The number of steps that Euler’s method takes.', 'Enough to cover `duration`'),
  conserved: required(
    shape({ formula, label }),
    'The `formula` and the `label` of a quantity that true orbits keep constant.',
  ),
  series: withDefault(flag, 'Adds a plot of that quantity against time.', false),
};

export type EulerComparisonState = Settings<typeof eulerComparisonSchema>;
