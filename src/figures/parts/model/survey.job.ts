import { loadSystem } from '../../../solver/model/system.ts';
import { survey, type Survey } from '../../../solver/survey.ts';
import type { ModelSource } from './use-model.ts';

export default function surveyWindow({ model, set, bounds }: ModelSource): Survey {
  return survey(loadSystem(model, set), bounds);
}
