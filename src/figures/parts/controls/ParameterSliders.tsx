import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { FigureContext } from '../../runtime/context.ts';
import { symbolOf } from '../../runtime/notation.tsx';
import { Slider } from './Slider.tsx';
import type { InferInput } from 'valibot';
import type { slider } from '../../settings/values.ts';

/** The parameters that a reader may change: the least and the greatest value, and the step if there is one. */
export type Sliders = Record<string, InferInput<typeof slider>>;

interface Props {
  sliders?: Sliders;
  /** From `parameterNamesOf`. */
  names?: Map<string, string>;
  /** Other sliders, which line up above these. */
  children?: ComponentChildren;
  values: Readonly<Record<string, number>>;
  update: (change: { set: Record<string, number> }) => void;
}

export function ParameterSliders({ sliders = {}, names, values, update, children }: Props): VNode {
  const { widens } = useContext(FigureContext);
  return (
    <div class="sliders">
      {children}
      {Object.entries(sliders).map(([name, [low, high, step]]) => {
        if (!Object.hasOwn(values, name))
          throw new Error(`The slider "${name}" has no parameter of that name.`);
        return (
          <Slider
            key={name}
            name={names?.get(name)}
            label={symbolOf(name)}
            value={values[name]}
            range={[low, high]}
            step={step}
            open={widens}
            onChange={(value) => update({ set: { [name]: value } })}
          />
        );
      })}
    </div>
  );
}
