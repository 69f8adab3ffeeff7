import { optional, required, withDefault } from '../../settings/setting.ts';
import { count, graphSettings } from '../../settings/shared.ts';
import { formula, name, real, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const cobwebSchema = {
  ...graphSettings,
  formula: required(formula, 'The next value, as a formula in `variable` and the parameters.'),
  variable: withDefault(name, 'The name of the variable.', DEFAULTS.variable),
  start: optional(real, 'The first value. The reader can move it.', 'A tenth of the way across'),
  count: withDefault(count, 'The number of steps.', DEFAULTS.count),
};

export type CobwebState = Settings<typeof cobwebSchema>;
