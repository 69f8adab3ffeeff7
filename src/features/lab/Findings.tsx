import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { equilibriumName, stabilityOnLine } from '../../solver/display-names.ts';
import { isAutonomousFlow } from '../../solver/model/autonomous.ts';
import { formatNumber, formatPoint } from '../../solver/numerics/format.ts';
import type { System } from '../../solver/model/types.ts';
import { useJob } from '../../figures/runtime/use-job.ts';
import type { ModelSource } from '../../figures/parts/model/use-model.ts';
import { useRested } from '../../figures/runtime/use-rested.ts';
import type findings from './findings.job.ts';
import type { Found } from './findings.job.ts';
import { formatEigenvalues } from '../../figures/parts/plot/format.ts';
import { Notation, symbolOf } from '../../figures/runtime/notation.tsx';

const DIGITS = 4;
const MOST_ROWS = 40;

function Points({ points, discrete }: Pick<Found, 'points'> & { discrete: boolean }): VNode {
  return (
    <table class="lab-points" aria-label={discrete ? 'Fixed points' : 'Equilibria'}>
      <thead>
        <tr>
          <th>Point</th>
          <th>Kind</th>
          <th>Jacobian</th>
          <th>{discrete ? 'Multipliers' : 'Eigenvalues'}</th>
        </tr>
      </thead>
      <tbody>
        {points.slice(0, MOST_ROWS).map(({ point, kind, detail, jacobian, eigenvalues }) => (
          <tr>
            <td>{formatPoint(point, DIGITS)}</td>
            <td>{equilibriumName({ kind, detail }).noun}</td>
            <td>
              <span class="lab-matrix">
                {jacobian.map((entry) => (
                  <span>{formatNumber(entry)} </span>
                ))}
              </span>
            </td>
            <td>
              <Notation text={formatEigenvalues(eigenvalues)} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function PointsOnLine({ points, discrete }: Pick<Found, 'points'> & { discrete: boolean }): VNode {
  return (
    <table aria-label={discrete ? 'Fixed points' : 'Equilibria'}>
      <thead>
        <tr>
          <th>Point</th>
          <th>Kind</th>
          <th>{discrete ? 'Multiplier' : 'Eigenvalue'}</th>
        </tr>
      </thead>
      <tbody>
        {points.slice(0, MOST_ROWS).map(({ point, kind, eigenvalues }) => (
          <tr>
            <td>{formatNumber(point[0], DIGITS)}</td>
            <td>{stabilityOnLine(kind)}</td>
            <td>{formatNumber(eigenvalues[0][0])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cycles({ cycles, variables }: Pick<Found, 'cycles'> & { variables: string[] }): VNode {
  return (
    <table aria-label="Limit cycles">
      <thead>
        <tr>
          <th>Kind</th>
          <th>Period</th>
          <th>Multiplier</th>
          {variables.map((name) => (
            <th>
              <Notation text={`Range of ${symbolOf(name)}`} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {cycles.map(({ stable, period, multiplier, min, max }) => (
          <tr>
            <td>{stable ? 'stable' : 'unstable'}</td>
            <td>{formatNumber(period, DIGITS)}</td>
            <td>{formatNumber(multiplier)}</td>
            {min.map((least, axis) => (
              <td>
                {formatNumber(least)} to {formatNumber(max[axis])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Equilibria and cycles in numbers; for a map or a periodic model, its fixed points. */
export function Findings({ system, source }: { system: System; source: ModelSource }): VNode {
  const discrete = !isAutonomousFlow(system);
  const input = useMemo(() => ({ ...source, discrete }), [JSON.stringify(source)]);
  // While a slider moves, the worker belongs to the figure.
  const asked = useRested(input);
  const { value, error, pending } = useJob<typeof findings>('findings', asked);

  const { kind, variables, dimension } = system.model;
  const Table = dimension === 1 ? PointsOnLine : Points;
  const hasCycles = !discrete && dimension !== 1;
  const busy = pending || input !== asked;
  const title = !discrete
    ? 'Equilibria'
    : kind === 'map'
      ? 'Fixed points'
      : 'Fixed points of the stroboscopic map';
  return (
    <section class="lab-findings" aria-busy={busy}>
      <h2>{title} in the window</h2>
      {!value && <p>{error ?? 'Searching…'}</p>}
      {value && (
        <>
          {value.points.length > 0 && <Table points={value.points} discrete={discrete} />}
          {value.points.length > MOST_ROWS && (
            <p>
              These are the first {MOST_ROWS} of {value.points.length}. Zoom in for the others.
            </p>
          )}
          {value.lines > 0 && (
            <p>There {value.lines > 1 ? `are ${value.lines} whole lines` : 'is a whole line'} of them.</p>
          )}
          {!value.points.length && !value.lines && <p>None found.</p>}
          {hasCycles && <h2>Limit cycles</h2>}
          {hasCycles &&
            (value.cycles.length ? (
              <Cycles cycles={value.cycles} variables={variables} />
            ) : (
              <p>None found.</p>
            ))}
        </>
      )}
    </section>
  );
}
