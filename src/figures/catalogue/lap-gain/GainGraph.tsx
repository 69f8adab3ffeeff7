import type { VNode } from 'preact';
import type { Point, Range } from '../../../solver/numerics/geometry.ts';
import type { GainSeries, LapGain } from '../../../solver/portrait/lap-gain.ts';
import { DriftGraph, graphOfFunction, rangeAroundZero } from '../../parts/plot/DriftGraph.tsx';
import { Legend } from '../../parts/plot/Legend.tsx';
import { Curves, Dot, Part, type LineStyle } from '../../parts/plot/marks.tsx';
import type { Approximation } from './defaults.ts';

const STYLES: Record<Approximation, { text: string; line: LineStyle }> = {
  slope: { text: 'from the eigenvalues', line: { tone: 'muted', pattern: 'chain' } },
  cubic: { text: 'with the cubic bend', line: { tone: 'accent', pattern: 'dots' } },
};

/** The range of a graph that is zero throughout, as a share of the reach. */
const FLAT_RANGE = 0.05;

/** Far laps may gain or lose so much that the hump before a cycle would not show. They then run off the plot. */
function fittedRange({ pieces, zeros }: LapGain, reach: number): Range {
  const largestWithin = (radius: number): number =>
    Math.max(0, ...pieces.flat().map(([at, gain]) => (at <= radius ? Math.abs(gain) : 0)));
  const whole = largestWithin(reach);
  const hump = zeros.length ? Math.max(2 * largestWithin(zeros.at(-1)!.radius), whole / 8) : whole;
  return rangeAroundZero(Math.min(whole, hump) || FLAT_RANGE * reach);
}

export const toneOfGain = (gain: number): 'good' | 'bad' => (gain > 0 ? 'good' : 'bad');

interface Props {
  graph: LapGain;
  series: GainSeries | null;
  approximations: Approximation[];
  /** The orbit's start, and its radius after each lap. */
  radii: number[];
  reach: number;
  gains?: Range;
  onStart: (radius: number) => void;
}

export function GainGraph({ graph, series, approximations, radii, reach, gains, onStart }: Props): VNode {
  const laps = radii.slice(1).map((next, lap): Point => [radii[lap], next - radii[lap]]);
  const move = ([radius]: Point): void => onStart(radius);
  return (
    <>
      <DriftGraph
        title="Gain in a lap"
        bounds={{ x: [0, reach], y: gains ?? fittedRange(graph, reach) }}
        axes={[{ text: 'radius $r$' }, { text: 'gain in one lap' }]}
        pieces={graph.pieces}
        part="gain"
        meanings={['spirals out', 'spirals in']}
        zeros={graph.zeros.map(({ radius }) => radius)}
        handles={radii.slice(0, 1).map((radius) => ({ at: [radius, 0], label: 'Radius', onMove: move }))}
        onPick={move}
      >
        {approximations.map((name) => {
          const gainAt = (radius: number, { lapTime, growth, bend }: GainSeries): number =>
            lapTime * radius * (growth + (name === 'cubic' ? bend * radius ** 2 : 0));
          const lines = series ? [graphOfFunction([0, reach], (radius) => gainAt(radius, series))] : [];
          return (
            <Part name={name}>
              <Curves lines={lines} {...STYLES[name].line} />
            </Part>
          );
        })}
        <Part name="orbits">
          {laps.map(([radius, gain], lap) => (
            <>
              <Curves
                lines={[
                  [
                    [radius, 0],
                    [radius, gain],
                  ],
                ]}
                tone={toneOfGain(gain)}
                weight={lap ? 'thin' : 'bold'}
              />
              <Dot at={[radius, gain]} tone={toneOfGain(gain)} size={lap ? 1.6 : 3} />
            </>
          ))}
        </Part>
        <Part name="cycles">
          {graph.zeros.map(({ radius, stable }) => (
            <Dot at={[radius, 0]} tone="accent" fill={stable ? 'solid' : 'hollow'} />
          ))}
        </Part>
      </DriftGraph>
      <Legend entries={[{ text: 'gain', line: {} }, ...approximations.map((name) => STYLES[name])]} />
    </>
  );
}
