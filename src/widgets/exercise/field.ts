import type { Answers, Exercise, Variant } from '../../assessment/exercise.ts';

/** What each way of answering is given. */
export interface FieldProps<Of extends Exercise> {
  variant: Variant<Of>;
  answer?: Answers[Of['kind']];
  onChange: (answer: Answers[Of['kind']]) => void;
  readOnly: boolean;
}

/** The letter of the choice or step that is first shown in this place. */
export function letterOf(place: number): string {
  return String.fromCharCode(65 + place);
}
