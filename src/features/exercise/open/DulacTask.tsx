import type { VNode } from 'preact';
import type { DulacExercise } from '../../../assessment/exercise/exercise.ts';
import { Panel, Panels } from '../../../figures/parts/layout/Layout.tsx';
import type { FieldProps } from '../fields/field.ts';
import { TypedAnswer } from '../fields/TypedAnswer.tsx';
import { TaskPlane, useTaskView } from './TaskPlane.tsx';

/** The evidence is drawn with the map of signs, under the reply. */
export function DulacTask(field: FieldProps<DulacExercise>): VNode {
  const view = useTaskView(field.variant);
  return (
    <Panels>
      <Panel>
        <TaskPlane variant={field.variant} view={view} />
      </Panel>
      <TypedAnswer {...field} />
    </Panels>
  );
}
