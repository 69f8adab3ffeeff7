import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { span, type Point } from '../../solver/geometry.ts';
import { findEquilibria, type Equilibrium } from '../../solver/portrait/equilibria.ts';
import { ParameterSliders } from '../controls/ParameterSliders.tsx';
import { Slider } from '../controls/Slider.tsx';
import { Panel, Panels, Status } from '../figure/Layout.tsx';
import type { WidgetProps } from '../figure/state.ts';
import { pointOf, useModel, type ModelState, type ModelView, type Place } from '../figure/use-model.ts';
import { EIGEN_LEGEND, EigenLines, LocalOrbits } from '../linear/LocalOrbits.tsx';
import { useLinear } from '../linear/use-linear.ts';
import { capitalise, formatEigenvalues, formatNumber } from '../plot/format.ts';
import { Legend } from '../plot/Legend.tsx';
import { describeEquilibrium } from '../portrait/describe.ts';
import { Portrait } from '../portrait/Portrait.tsx';
import { usePortrait } from '../portrait/use-portrait.ts';

export interface MagnifierState extends ModelState {
  /** The equilibrium nearest to this place is magnified. */
  at: Place;
  /** At 1 the panels show half the width and height of the model's window. */
  zoom?: number;
}

function equilibriumNear({ system, bounds }: ModelView, place: Place): Equilibrium {
  const [x, y] = pointOf(system, place);
  const distance = ({ point }: Equilibrium): number =>
    Math.hypot((point[0] - x) / span(bounds.x), (point[1] - y) / span(bounds.y));
  const [nearest] = findEquilibria(system, bounds).points.sort((a, b) => distance(a) - distance(b));
  if (!nearest) throw new Error('The window holds no isolated equilibrium to magnify.');
  return nearest;
}

export default function Magnifier({ update, at, zoom = 1, ...state }: WidgetProps<MagnifierState>): VNode {
  const whole = useModel(state);
  const equilibrium = useMemo(() => equilibriumNear(whole, at), [whole, ...at]);
  const { point, jacobian, eigenvalues, kind } = equilibrium;
  const reach = [whole.bounds.x, whole.bounds.y].map((range) => span(range) / (4 * zoom)) as Point;
  const [x, y] = point.map((middle, axis): Place => [middle - reach[axis], middle + reach[axis]]);
  const close = useModel({ ...state, bounds: { x, y } });
  const linear = useLinear(jacobian, reach);
  const verdict =
    kind === 'non-hyperbolic'
      ? 'It is not hyperbolic, so the linearisation alone cannot decide its kind.'
      : 'It is hyperbolic, so the linearisation decides its kind.';

  return (
    <Panels even>
      <Panel>
        <Portrait portrait={usePortrait(close, ['equilibria'])} title="The model">
          <LocalOrbits view={close} matrix={jacobian} />
        </Portrait>
        <Legend entries={[{ text: 'the model', line: { weight: 'thin' } }]} />
      </Panel>
      <Panel>
        <Portrait portrait={usePortrait(linear, ['equilibria'])} title="Its linearisation">
          <LocalOrbits view={linear} matrix={jacobian} />
          <EigenLines view={linear} matrix={jacobian} />
        </Portrait>
        <Legend entries={[{ text: 'its linearisation', line: { weight: 'thin' } }, ...EIGEN_LEGEND]} />
      </Panel>
      <Panel>
        <div class="sliders">
          <Slider label="zoom" value={zoom} range={[1, 20]} onChange={(value) => update({ zoom: value })} />
        </div>
        {state.sliders && (
          <ParameterSliders sliders={state.sliders} values={whole.system.parameters} update={update} />
        )}
        <Status
          text={`${capitalise(describeEquilibrium(equilibrium))}, at zoom ${formatNumber(zoom)}, with eigenvalues ${formatEigenvalues(eigenvalues)}. ${verdict}`}
        />
      </Panel>
    </Panels>
  );
}
