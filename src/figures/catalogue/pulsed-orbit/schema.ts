import { PULSED_DURATION } from '../../settings/defaults.ts';
import { optional, withDefault } from '../../settings/setting.ts';
import { markSettings, modelSettings, orbitSettings } from '../../settings/shared.ts';
import { flag, formulaText, pair, positive, withRole, type Settings } from '../../settings/values.ts';

export const pulsedOrbitSchema = {
  ...modelSettings,
  ...orbitSettings,
  ...markSettings,
  duration: optional(positive, 'How long each orbit runs.', `The model’s \`total\`, or ${PULSED_DURATION}`),
  strobe: withDefault(
    flag,
    'Opens with the strobe on, which leaves only the start and the states just after the pulses.',
    false,
  ),
  exact: optional(
    pair(withRole('formula-in-time', formulaText), 'two formulas, one for each variable'),
    'Two formulas for the solution between pulses. In them the variables stand for the state just after the last pulse, and `t` for the time since.',
  ),
};

export type PulsedOrbitState = Settings<typeof pulsedOrbitSchema>;
