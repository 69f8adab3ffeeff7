import type { VNode } from 'preact';
import { rounded } from '../../assessment/exercise/tidy.ts';
import { OWN_LIMITS } from '../../assessment/own/schema.ts';
import { PARAMETER_WORDS, START_WORDS, THRESHOLD_WORDS } from '../../assessment/own/wording.ts';
import type { Model } from '../../solver/model/types.ts';
import { Field } from '../homework/Field.tsx';
import { Choice } from './controls.tsx';
import { letterOf, type Form } from './form.ts';

interface Props {
  form: Form;
  model: Model;
  onEdit: (change: Partial<Form>) => void;
}

const ASKS: Record<Form['kind'], string> = {
  equilibrium: 'The equilibrium with both species',
  kind: 'The kind of that equilibrium',
  threshold: 'A threshold of a parameter',
  period: 'The period of the cycle',
  parameters: 'A parameter’s value that meets a goal',
  start: 'A start that meets a goal',
  region: 'A region that no orbit leaves',
  dulac: 'A Dulac function, to rule out cycles',
  number: 'A number of my own',
  formula: 'A formula of my own',
};

export function AskFields({ form, model, onEdit }: Props): VNode {
  const { kind } = form;
  const { parameters, variables } = model;
  const letters = [...(kind === 'formula' ? variables : []), ...Object.keys(parameters)];
  const typed = (key: 'low' | 'high' | 'formula') => ({
    id: `own-${key}`,
    value: form[key],
    onInput: ({ currentTarget }: { currentTarget: HTMLInputElement }) =>
      onEdit({ [key]: currentTarget.value }),
  });

  function chooseLetter(name: string): void {
    const value = parameters[name] || 1;
    const [low, high] = [value / 4, 2 * value].sort((a, b) => a - b).map((end) => `${rounded(end, 2)}`);
    onEdit({ name, low, high });
  }

  return (
    <>
      <Choice
        id="own-ask"
        label="Ask for"
        value={kind}
        options={ASKS}
        onChoose={(kind) => onEdit({ kind })}
      />
      {kind === 'threshold' && (
        <Choice
          id="own-find"
          label="At which"
          value={form.find}
          options={THRESHOLD_WORDS}
          onChoose={(find) => onEdit({ find })}
        />
      )}
      {kind === 'parameters' && (
        <Choice
          id="own-goal"
          label="So that"
          value={form.parameterGoal}
          options={PARAMETER_WORDS}
          onChoose={(parameterGoal) => onEdit({ parameterGoal })}
        />
      )}
      {kind === 'start' && (
        <Choice
          id="own-goal"
          label="From which"
          value={form.startGoal}
          options={START_WORDS}
          onChoose={(startGoal) => onEdit({ startGoal })}
        />
      )}
      {letterOf(form) !== undefined && (
        <div class="own-letter">
          <Choice
            id="own-letter"
            label={kind === 'formula' ? 'In terms of' : 'Parameter'}
            value={letters.includes(form.name) ? form.name : ''}
            options={Object.fromEntries(letters.map((name) => [name, name]))}
            onChoose={chooseLetter}
          />
          <Field label="Lowest" {...typed('low')} />
          <Field label="Highest" {...typed('high')} />
        </div>
      )}
      {(kind === 'number' || kind === 'formula') && (
        <Field
          label="The right answer"
          hint={`Write it with the parameters’ names (${Object.keys(parameters).join(', ')}), and each student’s numbers are put in.`}
          maxLength={OWN_LIMITS.formula}
          spellcheck={false}
          autocapitalize="off"
          {...typed('formula')}
        />
      )}
    </>
  );
}
