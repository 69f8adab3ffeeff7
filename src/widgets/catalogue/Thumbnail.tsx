import type { VNode } from 'preact';
import type { WidgetProps } from '../figure/state.ts';
import { useModel, type ModelState } from '../figure/use-model.ts';
import { Curves } from '../plot/marks.tsx';
import { Portrait } from '../portrait/Portrait.tsx';
import { useOrbits, type OrbitState } from '../portrait/use-orbits.ts';
import { usePortrait, type Layer } from '../portrait/use-portrait.ts';

interface State extends ModelState, OrbitState {
  layers?: Layer[];
}

/** A portrait without axes or controls. */
export default function Thumbnail({ update, ...state }: WidgetProps<State>): VNode {
  const view = useModel(state);
  const portrait = usePortrait(view, state.layers ?? ['nullclines', 'cycles', 'equilibria']);
  const { lines } = useOrbits(view, state, update);
  return (
    <Portrait portrait={portrait} axes={undefined}>
      <Curves lines={lines} weight="thin" arrows={1} />
    </Portrait>
  );
}
