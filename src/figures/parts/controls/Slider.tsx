import type { VNode } from 'preact';
import { parseNumber } from '../../../solver/expression/values.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Range } from '../../../solver/numerics/geometry.ts';
import { snap } from '../plot/frame.ts';
import { Notation, plainText } from '../../runtime/notation.tsx';
import { TypedField } from './TypedField.tsx';

interface Props {
  label: string;
  /** What the label stands for, in words. */
  name?: string;
  value: number;
  range: Range;
  /** Makes the slider move in steps of this size. The number field takes any value in the range. */
  step?: number;
  /** Lets the number field take values beyond the range too. */
  open?: boolean;
  onChange: (value: number) => void;
}

export function Slider({ label, name, value, range, step, open, onChange }: Props): VNode {
  const [low, high] = range;
  const caption = name ? `${name}\u00a0${label}` : label;

  function enter(text: string): void {
    const typed = parseNumber(text);
    if (!open && (typed < low || typed > high))
      throw new Error(`Give a value from ${formatNumber(low, 6)} to ${formatNumber(high, 6)}.`);
    onChange(typed);
  }

  return (
    <div class="slider">
      <Notation text={caption} />
      <input
        type="range"
        aria-label={plainText(name ? `${name} ${label}` : label)}
        min={low}
        max={high}
        step={step ?? 'any'}
        value={value}
        onInput={({ currentTarget }) =>
          onChange(step ? +currentTarget.value : snap(+currentTarget.value, range))
        }
      />
      <TypedField
        label={`${plainText(label)}, as a number`}
        text={formatNumber(value, 6)}
        onEnter={enter}
        unsigned={!open && low >= 0}
      />
    </div>
  );
}
