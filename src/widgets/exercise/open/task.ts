import type { Evidence, OpenExercise } from '../../../assessment/exercise.ts';
import type { FieldProps } from '../field.ts';

export interface TaskProps<Of extends OpenExercise> extends Omit<FieldProps<Of>, 'readOnly'> {
  /** What the solver saw in this very answer. Without it nothing shows whether the answer is right. */
  evidence?: Evidence;
  /** Shows the answer without controls, or the bare plane if there is none. */
  readOnly?: boolean;
}
