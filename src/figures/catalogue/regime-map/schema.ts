import { tone } from '../../settings/marks.ts';
import { drawnOn, optional, required } from '../../settings/setting.ts';
import { planeSettings } from '../../settings/shared.ts';
import { formula, label, list, place, shape, type Settings } from '../../settings/values.ts';

export const regionKeys = {
  where: required(
    list(formula, 8),
    'A list of formulas in the parameters that are all positive in the region.',
  ),
  label: required(label, 'The name of the region.'),
  at: required(place, 'The place of that name in the parameter plane.'),
  tone: optional(tone, 'The colour, as for a mark.', '`accent`'),
};

export const regimeMapSchema = {
  ...planeSettings,
  regions: required(
    drawnOn('parameter-plane', list(shape(regionKeys), 12)),
    'A list of regions, whose keys are in the next table.',
  ),
};

export type RegimeMapState = Settings<typeof regimeMapSchema>;
