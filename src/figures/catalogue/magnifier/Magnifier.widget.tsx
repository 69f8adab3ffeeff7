import type { VNode } from 'preact';
import { formatNumber } from '../../../solver/numerics/format.ts';
import { Panel, Panels, Status, Words } from '../../parts/layout/Layout.tsx';
import type { WidgetProps } from '../../runtime/state.ts';
import { CloseUpSliders, useCloseUp } from '../../parts/linear/CloseUp.tsx';
import { eigenLegendOf, EigenLines, LocalOrbits } from '../../parts/linear/LocalOrbits.tsx';
import { useLinear } from '../../parts/linear/use-linear.ts';
import { capitalise, formatEigenvalues } from '../../parts/plot/format.ts';
import { Legend } from '../../parts/plot/Legend.tsx';
import { describeEquilibrium } from '../../parts/portrait/describe.ts';
import { Portrait } from '../../parts/portrait/Portrait.tsx';
import { usePortrait } from '../../parts/portrait/use-portrait.ts';
import type { MagnifierState } from './schema.ts';
import { SHARED_DEFAULTS } from '../../settings/defaults.ts';

export default function Magnifier({ update, ...state }: WidgetProps<MagnifierState>): VNode {
  const { equilibrium, close, reach } = useCloseUp(state);
  const { jacobian, eigenvalues, kind } = equilibrium;
  const { zoom = SHARED_DEFAULTS.zoom } = state;
  const linear = useLinear(jacobian, reach);
  const verdict =
    kind === 'non-hyperbolic'
      ? 'It is not hyperbolic, so the linearisation alone cannot decide its kind.'
      : 'It is hyperbolic, so the linearisation decides its kind.';

  return (
    <Panels wide="even">
      <Panel name="The model">
        <Portrait portrait={usePortrait(close, ['equilibria'])} title="The model">
          <LocalOrbits view={close} matrix={jacobian} />
        </Portrait>
        <Legend entries={[{ text: 'the model', line: { weight: 'thin' } }]} />
      </Panel>
      <Panel name="Linearised">
        <Portrait portrait={usePortrait(linear, ['equilibria'])} title="Its linearisation">
          <LocalOrbits view={linear} matrix={jacobian} />
          <EigenLines view={linear} matrix={jacobian} />
        </Portrait>
        <Legend
          entries={[{ text: 'its linearisation', line: { weight: 'thin' } }, ...eigenLegendOf(jacobian)]}
        />
      </Panel>

      <CloseUpSliders state={state} view={close} update={update} />
      <Words>
        <Status
          text={`${capitalise(describeEquilibrium(equilibrium))}, at zoom ${formatNumber(zoom)}, with eigenvalues ${formatEigenvalues(eigenvalues)}. ${verdict}`}
        />
      </Words>
    </Panels>
  );
}
