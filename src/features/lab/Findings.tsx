import type { VNode } from 'preact';
import { equilibriumName, stabilityOnLine } from '../../solver/display-names.ts';
import { formatNumber, formatPoint } from '../../solver/numerics/format.ts';
import type { System } from '../../solver/model/types.ts';
import type { ModelSource } from '../../figures/parts/model/use-model.ts';
import { formatEigenvalues } from '../../figures/parts/plot/format.ts';
import { Notation } from '../../figures/runtime/notation.tsx';
import { useSurvey } from '../../figures/parts/model/use-survey.ts';
import { isStepwise } from '../../solver/model/autonomous.ts';
import type { Survey } from '../../solver/survey.ts';
import { Cycles, cyclesTitle, PeriodicOrbits, PseudoEquilibria } from './PeriodicTables.tsx';

const DIGITS = 4;
const MOST_ROWS = 40;

function Points({ points, discrete }: Pick<Survey, 'points'> & { discrete: boolean }): VNode {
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

function PointsOnLine({ points, discrete }: Pick<Survey, 'points'> & { discrete: boolean }): VNode {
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

/** Equilibria and cycles in numbers; for a map or a periodic model, its fixed points and periodic orbits. */
export function Findings({ system, source }: { system: System; source: ModelSource }): VNode {
  const { value, error, pending } = useSurvey(source);
  const { model } = system;
  const discrete = isStepwise(system);
  const Table = model.dimension === 1 ? PointsOnLine : Points;
  const title = !discrete
    ? 'Equilibria'
    : model.kind === 'map'
      ? 'Fixed points'
      : 'Fixed points of the stroboscopic map';
  const { points = [], curves = [], notes = [], periodicOrbits, pseudoEquilibria } = value ?? {};
  // A flow along a line cannot come back, unless a pulse takes it there.
  const cycles = model.dimension === 1 && !model.events.length ? undefined : value?.cycles;
  const none = <p>{notes.length ? 'None listed, but see the notes.' : 'None found.'}</p>;
  return (
    <section class="lab-findings" aria-busy={pending}>
      <h2>{title} in the window</h2>
      {!value && <p>{error ?? 'Searching…'}</p>}
      {points.length > 0 && <Table points={points} discrete={discrete} />}
      {points.length > MOST_ROWS && (
        <p>
          These are the first {MOST_ROWS} of {points.length}. Zoom in for the others.
        </p>
      )}
      {curves.length > 0 && (
        <p>There {curves.length > 1 ? `are ${curves.length} whole lines` : 'is a whole line'} of them.</p>
      )}
      {value && !points.length && !curves.length && none}
      {pseudoEquilibria && [
        <h2>Pseudo-equilibria</h2>,
        <PseudoEquilibria points={pseudoEquilibria} model={model} />,
      ]}
      {cycles && [
        <h2>{cyclesTitle(model)}</h2>,
        cycles.length ? <Cycles cycles={cycles} model={model} /> : none,
      ]}
      {periodicOrbits && [
        <h2>Periodic orbits</h2>,
        periodicOrbits.length ? <PeriodicOrbits orbits={periodicOrbits} model={model} /> : none,
      ]}
      {notes.length > 0 && [<h2>Notes</h2>, notes.map((note) => <p>{note}</p>)]}
    </section>
  );
}
