import type { VNode } from 'preact';
import type { DulacExercise } from '../../../assessment/exercise.ts';
import { Panel, Panels } from '../../figure/Layout.tsx';
import { TypedAnswer } from '../TypedAnswer.tsx';
import { TaskPlane, useTaskView } from './TaskPlane.tsx';
import type { TaskProps } from './task.ts';

export function DulacTask({ evidence, readOnly = false, ...field }: TaskProps<DulacExercise>): VNode {
  const view = useTaskView(field.variant);
  return (
    <Panels>
      <Panel>
        <TaskPlane variant={field.variant} view={view} evidence={evidence} />
      </Panel>
      <TypedAnswer {...field} readOnly={readOnly} />
    </Panels>
  );
}
