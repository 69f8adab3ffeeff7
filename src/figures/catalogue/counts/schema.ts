import { data } from '../../settings/counts.ts';
import { tone } from '../../settings/marks.ts';
import { optional, required, withDefault } from '../../settings/setting.ts';
import { flag, label, list, real, shape, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const countsSchema = {
  data,
  source: required(label, 'Who gathered the numbers. It is printed under the plot.'),
  quantity: withDefault(label, 'What the numbers measure, for the upright axis.', DEFAULTS.quantity),
  tones: withDefault(list(tone, 4), 'The colour of each column after the time.', DEFAULTS.tones),
  periods: optional(
    list(shape({ from: real, to: real, label }), 8),
    "Stretches of time to shade, as in `[{ from: 1914.6, to: 1918.9, label: 'war' }]`.",
  ),
  plane: withDefault(flag, 'Adds a plot of the second count against the first.', false),
  time: optional(real, 'The figure opens on the row nearest to this time.', 'The first row'),
};

export type CountsState = Settings<typeof countsSchema>;
