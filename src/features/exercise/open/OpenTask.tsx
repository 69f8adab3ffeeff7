import { h, type FunctionComponent, type VNode } from 'preact';
import type { OpenExercise } from '../../../assessment/exercise/exercise.ts';
import type { FieldProps } from '../fields/field.ts';
import { DulacTask } from './DulacTask.tsx';
import { ParametersTask } from './ParametersTask.tsx';
import { RegionTask } from './RegionTask.tsx';
import { StartTask } from './StartTask.tsx';

const TASKS = { region: RegionTask, dulac: DulacTask, parameters: ParametersTask, start: StartTask };

/** The plane and the controls with which an open task is answered. */
export function OpenTask(props: FieldProps<OpenExercise>): VNode {
  const task = TASKS[props.variant.exercise.kind] as FunctionComponent<typeof props>;
  return <div class="open-task">{h(task, props)}</div>;
}
