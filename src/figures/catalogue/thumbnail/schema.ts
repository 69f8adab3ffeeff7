import { PULSED_DURATION, SHARED_DEFAULTS } from '../../settings/defaults.ts';
import { optional } from '../../settings/setting.ts';
import { layersOr, orbitSettings, withoutSliders } from '../../settings/shared.ts';
import { positive, type Settings } from '../../settings/values.ts';
import { DEFAULTS } from './defaults.ts';

export const thumbnailSchema = {
  ...withoutSliders,
  ...orbitSettings,
  layers: layersOr(DEFAULTS.layers),
  duration: optional(
    positive,
    'How long each orbit runs.',
    `${SHARED_DEFAULTS.duration}, but with pulses the model’s \`total\`, or ${PULSED_DURATION}`,
  ),
};

export type ThumbnailState = Settings<typeof thumbnailSchema>;
