import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Props {
  label: string;
  /** Each is a value and its words. */
  options: [string, string][];
  value: string;
  onChange: (value: string) => void;
}

export function Choice({ label, options, value, onChange }: Props): VNode {
  const id = useId();
  return (
    <div class="labelled-field">
      <label for={id}>{label}</label>
      <select id={id} class="typed" value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([each, words]) => (
          <option value={each}>{words}</option>
        ))}
      </select>
    </div>
  );
}
