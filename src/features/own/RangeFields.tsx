import type { VNode } from 'preact';
import { letterOf, rangeAbout, type Form } from './form.ts';

interface Props {
  form: Form;
  parameters: Record<string, number>;
  onEdit: (change: Partial<Form>) => void;
}

const PARTS = { from: 'from', to: 'to', step: 'in steps of' } as const;

/** Which parameters differ between students, and how far. */
export function RangeFields({ form, parameters, onEdit }: Props): VNode {
  const { ranges } = form;
  return (
    <ul class="own-ranges">
      {Object.entries(parameters).map(([name, value]) => {
        const isAsked = name === letterOf(form);
        const range = !isAsked && Object.hasOwn(ranges, name) ? ranges[name] : undefined;
        const others = Object.fromEntries(Object.entries(ranges).filter(([each]) => each !== name));
        return (
          <li key={name}>
            <label>
              <input
                type="checkbox"
                aria-label={`Vary ${name}`}
                disabled={isAsked}
                checked={Boolean(range)}
                onChange={() => onEdit({ ranges: range ? others : { ...ranges, [name]: rangeAbout(value) } })}
              />{' '}
              <i>{name}</i>
              {!range && <span class="muted">{isAsked ? ' stays a letter' : ` is ${value} for all`}</span>}
            </label>
            {range &&
              Object.entries(PARTS).map(([part, words]) => (
                <label class="muted">
                  {words}{' '}
                  <input
                    class="typed"
                    autocomplete="off"
                    aria-label={`${name} ${words}`}
                    value={range[part as keyof typeof PARTS]}
                    onInput={({ currentTarget }) =>
                      onEdit({ ranges: { ...ranges, [name]: { ...range, [part]: currentTarget.value } } })
                    }
                  />
                </label>
              ))}
          </li>
        );
      })}
    </ul>
  );
}
