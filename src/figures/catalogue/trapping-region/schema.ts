import { FEWEST_CORNERS, MOST_CORNERS } from '../../../solver/criteria/polygon.ts';
import { optional, required, withDefault } from '../../settings/setting.ts';
import { layersOr, portraitSettings, starts } from '../../settings/shared.ts';
import { flag, list, place, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const trappingRegionSchema = {
  ...portraitSettings,
  layers: layersOr(DEFAULTS.layers),
  starts: optional(starts, 'The points at which orbits start. The reader can move the first.'),
  corners: required(
    list(place, MOST_CORNERS, FEWEST_CORNERS),
    'The places of the polygon’s corners, in order. A coordinate that is a formula follows the parameters until the reader moves it.',
  ),
  checklist: withDefault(
    flag,
    'Lists the hypotheses of the Poincaré–Bendixson theorem. With `checklist={false}` the figure asks only whether the region traps.',
    DEFAULTS.checklist,
  ),
};

export type TrappingRegionState = Settings<typeof trappingRegionSchema>;
