import type { VNode } from 'preact';
import type { DulacExercise } from '../../../assessment/exercise.ts';
import { readFunction } from '../../../assessment/open/answers.ts';
import { InputError } from '../../../solver/expression/error.ts';
import type { System } from '../../../solver/model/types.ts';
import { Panel, Panels } from '../../figure/Layout.tsx';
import { Formula } from '../../plot/Formula.tsx';
import { Notation } from '../../plot/notation.tsx';
import { TaskPlane, useTaskView } from './TaskPlane.tsx';
import type { TaskProps } from './task.ts';

function Reading({ system, text }: { system: System; text: string }): VNode {
  if (!text.trim()) return <span>Type a function of {system.model.variables.join(' and ')}.</span>;
  try {
    const expression = readFunction(system, text);
    return (
      <>
        <span>Read as</span>
        <Formula expression={expression} />
      </>
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return <span>{`At character ${error.column}: ${error.message}`}</span>;
  }
}

export function DulacTask({
  variant,
  answer = '',
  onChange,
  evidence,
  readOnly,
}: TaskProps<DulacExercise>): VNode {
  const view = useTaskView(variant);
  return (
    <Panels>
      <Panel>
        <TaskPlane variant={variant} view={view} evidence={evidence} />
      </Panel>
      <div class="typed-answer">
        <label>
          <Notation text="$φ$ =" />
          <input
            type="text"
            class="typed"
            aria-label="Dulac function"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            readOnly={readOnly}
            value={answer}
            onInput={({ currentTarget }) => onChange(currentTarget.value)}
          />
        </label>
        <p class="reading">{(answer || !readOnly) && <Reading system={view.system} text={answer} />}</p>
      </div>
    </Panels>
  );
}
