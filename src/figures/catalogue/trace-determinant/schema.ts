import { withDefault } from '../../settings/setting.ts';
import { point, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const traceDeterminantSchema = {
  at: withDefault(point, 'The trace and the determinant. The reader can move them.', DEFAULTS.at),
};

export type TraceDeterminantState = Settings<typeof traceDeterminantSchema>;
