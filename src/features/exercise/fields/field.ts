import type { Answers, Evidence, Exercise, Variant } from '../../../assessment/exercise/exercise.ts';

/** What each way of answering is given. */
export interface FieldProps<Of extends Exercise> {
  variant: Variant<Of>;
  answer?: Answers[Of['kind']];
  onChange: (answer: Answers[Of['kind']]) => void;
  /** Shows the answer, if there is one, without controls. */
  readOnly: boolean;
  /** What the solver saw in this very answer to an open task. Without it nothing shows whether the answer is right. */
  evidence?: Evidence;
}

/** The letter of the choice or step that is first shown in this place. */
export function letterOf(place: number): string {
  return String.fromCharCode(65 + place);
}
