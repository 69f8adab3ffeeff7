import { optional, withDefault } from '../../settings/setting.ts';
import { autoplay, layersOr, portraitSettings, species } from '../../settings/shared.ts';
import { between, formula, oneOf, type Settings } from '../../settings/values.ts';
import { ANIMALS, DEFAULTS, SCENE_NAMES } from './defaults.ts';

export const habitatSchema = {
  ...portraitSettings,
  scene: withDefault(oneOf(SCENE_NAMES), 'The assumption that the habitat shows.', DEFAULTS.scene),
  strength: withDefault(
    formula,
    'How strongly that assumption acts, as a formula in the variables and parameters. It is kept between 0 and 1.',
    DEFAULTS.strength,
  ),
  animals: withDefault(
    oneOf(ANIMALS),
    'Draws `hares` and lynx, musk `oxen` and wolves, or `fish`, which are sardines and sharks.',
    DEFAULTS.animals,
  ),
  species: optional(species, 'What the two variables count.', 'The names of the animals'),
  time: withDefault(
    between(0, 1e100, 'a time from 0 on'),
    'The moment at which the figure opens.',
    DEFAULTS.time,
  ),
  autoplay,
  layers: layersOr(DEFAULTS.layers),
};

export type HabitatState = Settings<typeof habitatSchema>;
