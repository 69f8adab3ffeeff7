import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PortraitSettings, Variant } from '../../../assessment/exercise/exercise.ts';
import { drawPortrait } from '../../../assessment/exercise/portrait.ts';
import type { PhasePlaneState } from '../../../figures/catalogue/phase-plane/schema.ts';
import { useModel } from '../../../figures/parts/model/use-model.ts';
import { Curves, Dot } from '../../../figures/parts/plot/marks.tsx';
import { Portrait, PortraitLegend } from '../../../figures/parts/portrait/Portrait.tsx';
import { useOrbits } from '../../../figures/parts/portrait/use-orbits.ts';
import { usePortrait } from '../../../figures/parts/portrait/use-portrait.ts';
import { describePicture } from './describe-picture.ts';

interface Props {
  settings: PortraitSettings;
  variant: Variant;
  withLegend?: boolean;
}

/** A portrait to look at, with the student's numbers and no controls. */
export function ExercisePortrait({ settings, variant, withLegend }: Props): VNode {
  const state = useMemo(() => drawPortrait(settings, variant) as PhasePlaneState, [settings, variant]);
  const view = useModel(state);
  if (view.system.model.kind === 'map') throw new Error('A portrait needs a flow, and this model is a map.');
  const portrait = usePortrait(view, state.layers);
  const { lines } = useOrbits(view, { starts: [], ...state }, () => {});
  return (
    <div class="exercise-picture" aria-busy={portrait.skeleton.pending}>
      <Portrait portrait={portrait} marks={state.marks}>
        <Curves lines={lines} weight="thin" arrows={2} />
        {lines.map(([start]) => (
          <Dot at={start} tone="muted" size={2.5} />
        ))}
      </Portrait>
      <p class="sr-only">{describePicture(portrait, lines)}</p>
      {withLegend && <PortraitLegend portrait={portrait} />}
    </div>
  );
}
