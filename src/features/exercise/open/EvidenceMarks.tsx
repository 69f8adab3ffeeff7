import type { VNode } from 'preact';
import type { Evidence } from '../../../assessment/exercise/exercise.ts';
import { Witnesses } from '../../../figures/parts/criteria/SignMap.tsx';
import { Dots } from '../../../figures/parts/plot/Dots.tsx';
import { Curves, Dot } from '../../../figures/parts/plot/marks.tsx';

interface Props {
  evidence: Evidence;
  /** A map's orbit is a set of dots. */
  discrete: boolean;
}

function marksOf({ evidence, discrete }: Props): VNode | VNode[] {
  switch (evidence.kind) {
    case 'leak':
      return <Curves lines={[[evidence.from, evidence.to]]} tone="bad" weight="bold" dashed />;
    case 'signs':
      return <Witnesses witnesses={evidence} />;
    case 'points':
      return evidence.points.map((at) => <Dot at={at} tone="bad" fill="hollow" size={9} />);
    case 'orbit':
      return discrete ? (
        <Dots points={evidence.points} tone="accent" />
      ) : (
        <Curves lines={[evidence.points]} weight="thin" arrows={2} />
      );
    case 'cycles':
      return evidence.cycles.map(({ points, stable }) => (
        <Curves lines={[points]} tone="accent" weight="bold" dashed={!stable} arrows={3} />
      ));
  }
}

/** What the solver saw, inside a plot. The reply says the same in words. */
export function EvidenceMarks(props: Props): VNode {
  return <g data-evidence={props.evidence.kind}>{marksOf(props)}</g>;
}
