import type { VNode } from 'preact';
import type { DulacExercise } from '../../../assessment/exercise/exercise.ts';
import { Panel, Panels } from '../../../figures/parts/layout/Layout.tsx';
import type { FieldProps } from '../fields/field.ts';
import { TypedAnswer } from '../fields/TypedAnswer.tsx';
import { TaskPlane, useTaskView } from './TaskPlane.tsx';

export function DulacTask({ evidence, ...field }: FieldProps<DulacExercise>): VNode {
  const view = useTaskView(field.variant);
  return (
    <Panels>
      <Panel>
        <TaskPlane variant={field.variant} view={view} evidence={evidence} />
      </Panel>
      <TypedAnswer {...field} />
    </Panels>
  );
}
