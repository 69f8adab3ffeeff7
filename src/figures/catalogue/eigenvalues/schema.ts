import { required } from '../../settings/setting.ts';
import { oneRange, portraitSettings } from '../../settings/shared.ts';
import { place, type Settings } from '../../settings/values.ts';

export const eigenvaluesSchema = {
  ...portraitSettings,
  along: required(oneRange, 'The range of the parameter over which the path is drawn. It gets a slider.'),
  at: required(
    place,
    'The figure follows the equilibrium nearest to this place. Use formulas if it moves far.',
  ),
};

export type EigenvaluesState = Settings<typeof eigenvaluesSchema>;
