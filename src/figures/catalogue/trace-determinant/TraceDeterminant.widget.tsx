import type { VNode } from 'preact';
import type { Bounds, Matrix, Point } from '../../../solver/numerics/geometry.ts';
import { eigenvalues } from '../../../solver/numerics/linear.ts';
import { Slider } from '../../parts/controls/Slider.tsx';
import { Panel, Panels, Status, Words } from '../../parts/layout/Layout.tsx';
import type { WidgetProps } from '../../runtime/state.ts';
import { eigenLegendOf, EigenLines, LocalOrbits } from '../../parts/linear/LocalOrbits.tsx';
import { useLinear } from '../../parts/linear/use-linear.ts';
import { formatEigenvalues } from '../../parts/plot/format.ts';
import { Legend } from '../../parts/plot/Legend.tsx';
import { Curves, Label, Region } from '../../parts/plot/marks.tsx';
import { Plot } from '../../parts/plot/Plot.tsx';
import { Portrait } from '../../parts/portrait/Portrait.tsx';
import { usePortrait } from '../../parts/portrait/use-portrait.ts';
import { DEFAULTS } from './defaults.ts';
import type { TraceDeterminantState } from './schema.ts';

const PLANE: Bounds = { x: [-4, 4], y: [-1.5, 3] };

// prettier-ignore
const NAMES: [string, Point][] = [
  ['stable', [-1.4, 2.6]], ['focus', [-1.4, 2.25]], ['unstable', [1.4, 2.6]], ['focus', [1.4, 2.25]],
  ['stable', [-3.05, 0.65]], ['node', [-3.05, 0.3]], ['unstable', [3.05, 0.65]], ['node', [3.05, 0.3]],
  ['saddle', [0, -1.1]],
];

function Regions(): VNode {
  const parabola = Array.from({ length: 81 }, (_, index): Point => [
    index / 10 - 4,
    (index / 10 - 4) ** 2 / 4,
  ]);
  // prettier-ignore
  const stable: Point[] = [[-4, 0], [0, 0], [0, 3], [-4, 3]];
  return (
    <>
      <Region rings={[stable]} tone="good" />
      <Curves lines={[parabola]} tone="muted" weight="thin" />
      <Curves lines={[PLANE.x.map((trace) => [trace, 0]), stable.slice(1, 3)]} />
      {NAMES.map(([text, at]) => (
        <Label at={at} text={text} side="centre" />
      ))}
    </>
  );
}

/** `discriminant` is a quarter of T² − 4D. */
function describe([trace, determinant]: Point, discriminant: number): string {
  if (determinant < 0) return 'A saddle: orbits come in along one eigenvector and leave along the other.';
  if (determinant === 0)
    return `A line of equilibria, which other orbits ${trace < 0 ? 'approach' : trace > 0 ? 'leave' : 'slide past'}.`;
  if (trace === 0) return 'A centre: every orbit round it is closed.';
  const [kind, way] = trace < 0 ? ['A stable', 'in'] : ['An unstable', 'out'];
  if (discriminant < 0) return `${kind} focus: orbits spiral ${way}.`;
  if (discriminant === 0) return `${kind} degenerate node: its two eigenvectors have merged.`;
  return `${kind} node: orbits run ${way} without circling.`;
}

export default function TraceDeterminant({
  at = DEFAULTS.at,
  update,
}: WidgetProps<TraceDeterminantState>): VNode {
  const [trace, determinant] = at;
  // A typed point of the parabola, such as (0.2, 0.01), misses it by rounding.
  const gap = trace ** 2 / 4 - determinant;
  const discriminant = Math.abs(gap) < 1e-14 * determinant ? 0 : gap;
  // Of the matrices with this trace and determinant, this one changes smoothly across every border.
  const matrix: Matrix = [trace / 2, 1, discriminant, trace / 2];
  const view = useLinear(matrix, [1.25, 1]);
  const portrait = usePortrait(view, ['equilibria']);
  const move = (point: Point): void => update({ at: point });

  return (
    <Panels wide="even">
      <Panel name="Trace and determinant">
        <Plot
          title="Trace–determinant plane"
          bounds={PLANE}
          axes={[{ text: 'trace $T$' }, { text: 'determinant $D$' }]}
          handles={[{ at, label: 'Trace and determinant', onMove: move }]}
          onPick={move}
        >
          <Regions />
        </Plot>
        <Legend
          entries={[
            { text: 'stable', region: 'good' },
            { text: '$T^2$ = 4$D$', line: { tone: 'muted', weight: 'thin' } },
          ]}
        />
      </Panel>
      <Panel name="Phase plane">
        <Portrait portrait={portrait}>
          <LocalOrbits view={view} matrix={matrix} />
          <EigenLines view={view} matrix={matrix} />
        </Portrait>
        <Legend entries={eigenLegendOf(matrix)} />
      </Panel>

      <div class="sliders">
        <Slider
          name="trace"
          label="$T$"
          value={trace}
          range={PLANE.x}
          onChange={(value) => move([value, determinant])}
        />
        <Slider
          name="determinant"
          label="$D$"
          value={determinant}
          range={PLANE.y}
          onChange={(value) => move([trace, value])}
        />
      </div>
      <Words>
        <Status
          text={`${describe(at, discriminant)} The eigenvalues are ${formatEigenvalues(eigenvalues(matrix))}.`}
        />
      </Words>
    </Panels>
  );
}
