import type { VNode } from 'preact';
import type { ParametersExercise } from '../../../assessment/exercise/exercise.ts';
import { evaluatePoint } from '../../../assessment/exercise/formulas.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import { ParameterSliders } from '../../../figures/parts/controls/ParameterSliders.tsx';
import { Panel, Panels } from '../../../figures/parts/layout/Layout.tsx';
import { parameterNamesOf } from '../../../figures/parts/model/parameter-names.ts';
import { Notation, symbolOf } from '../../../figures/runtime/notation.tsx';
import type { FieldProps } from '../fields/field.ts';
import { openingAnswer } from './opening.ts';
import { TaskPlane, useTaskView } from './TaskPlane.tsx';

export function ParametersTask({
  variant,
  answer,
  onChange,
  evidence,
  readOnly,
}: FieldProps<ParametersExercise>): VNode {
  const free = Object.entries(variant.exercise.free);
  const opening = openingAnswer(variant) as Record<string, number>;
  const chosen = Object.fromEntries(
    free.map(([name]) => [name, Number.isFinite(answer?.[name]) ? answer![name] : opening[name]]),
  );
  const view = useTaskView(variant, chosen);
  const values = free.map(([name]) => `${symbolOf(name)} = ${formatNumber(chosen[name], 6)}`).join(', ');

  return (
    <Panels>
      <Panel>
        <TaskPlane variant={variant} view={view} evidence={evidence} />
      </Panel>
      {readOnly ? (
        <p class="open-answer">
          <Notation text={answer ? values : `The picture is drawn for ${values}.`} />
        </p>
      ) : (
        <>
          <ParameterSliders
            names={parameterNamesOf(variant.exercise)}
            sliders={Object.fromEntries(
              free.map(([name, range]) => [name, evaluatePoint(range, variant.values)]),
            )}
            values={chosen}
            update={({ set }) => onChange({ ...chosen, ...set })}
          />
        </>
      )}
    </Panels>
  );
}
