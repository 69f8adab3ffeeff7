import type { VNode } from 'preact';
import type { PeriodicOrbit } from '../../solver/discrete/periodic-newton.ts';
import type { Model } from '../../solver/model/types.ts';
import { variablesOf } from '../../solver/model/one-variable.ts';
import { formatNumber } from '../../solver/numerics/format.ts';
import type { Point } from '../../solver/numerics/geometry.ts';
import type { PseudoEquilibrium } from '../../solver/portrait/sliding.ts';
import { formatState } from '../../solver/portrait/trial-starts.ts';
import type { Survey } from '../../solver/survey.ts';
import { formatEigenvalues } from '../../figures/parts/plot/format.ts';
import { Notation, symbolOf } from '../../figures/runtime/notation.tsx';

const DIGITS = 4;
const MOST_POINTS = 8;

const stability = (stable: boolean): string => (stable ? 'stable' : 'unstable');

function formatStates(model: Model, points: Point[]): string {
  const shown = points
    .slice(0, MOST_POINTS)
    .map((point) => formatState(model, point).replaceAll(' ', '\u00a0'));
  return [...shown, ...(points.length > MOST_POINTS ? ['…'] : [])].join(' → ');
}

function Table({ name, heads, rows }: { name: string; heads: string[]; rows: string[][] }): VNode {
  return (
    <table aria-label={name}>
      <thead>
        <tr>
          {heads.map((head) => (
            <th>
              <Notation text={head} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr>
            {row.map((cell) => (
              <td>
                <Notation text={cell} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const cyclesTitle = ({ events }: Model): string =>
  events.length ? 'Periodic solutions' : 'Limit cycles';

export function Cycles({ cycles, model }: { cycles: NonNullable<Survey['cycles']>; model: Model }): VNode {
  const variables = variablesOf(model);
  const isPulsed = model.events.length > 0;
  const places = isPulsed ? ['After each pulse'] : variables.map((name) => `Range of ${symbolOf(name)}`);
  const rows = cycles.map((cycle) => [
    stability(cycle.stable),
    formatNumber(cycle.period, DIGITS),
    formatNumber(cycle.multiplier),
    ...(isPulsed
      ? ['afterPulses' in cycle ? formatStates(model, cycle.afterPulses) : 'no pulse']
      : variables.map((_, axis) => `${formatNumber(cycle.min[axis])} to ${formatNumber(cycle.max[axis])}`)),
  ]);
  return <Table name={cyclesTitle(model)} heads={['Kind', 'Period', 'Multiplier', ...places]} rows={rows} />;
}

export function PeriodicOrbits({ orbits, model }: { orbits: PeriodicOrbit[]; model: Model }): VNode {
  const isLine = model.dimension === 1;
  const rows = orbits.map(({ stable, period, eigenvalues, points }) => [
    stability(stable),
    `${period}`,
    // The idle variable's multiplier is 0.
    isLine ? formatNumber(eigenvalues[0][0] + eigenvalues[1][0]) : formatEigenvalues(eigenvalues),
    formatStates(model, points),
  ]);
  const heads = ['Kind', 'Period', isLine ? 'Multiplier' : 'Multipliers', 'Points'];
  return <Table name="Periodic orbits" heads={heads} rows={rows} />;
}

export function PseudoEquilibria({ points, model }: { points: PseudoEquilibrium[]; model: Model }): VNode {
  const rows = points.map(({ point, stable }) => [formatState(model, point), stability(stable)]);
  return <Table name="Pseudo-equilibria" heads={['Point', 'Kind']} rows={rows} />;
}
