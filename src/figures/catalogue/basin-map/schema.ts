import { optional } from '../../settings/setting.ts';
import { layersOr, oneRange, portraitSettings } from '../../settings/shared.ts';
import { label, list, place, shape, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const basinMapSchema = {
  ...portraitSettings,
  layers: layersOr(DEFAULTS.layers),
  names: optional(
    list(shape({ at: place, label }), 12),
    'Names for basins. Each has a `label`, and the place `at` of its attractor.',
    'Named after their attractors',
  ),
  share: optional(
    shape({ of: place, along: oneRange }),
    'Adds a graph of the share of the window that one basin takes. `of` is the place of its attractor, and `along` the range of one parameter, which gets a slider.',
  ),
};

export type BasinMapState = Settings<typeof basinMapSchema>;
