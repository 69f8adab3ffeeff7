import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Evidence, Picture } from '../../../assessment/exercise/exercise.ts';
import { FormulaBox } from '../../../figures/catalogue/dulac-explorer/FormulaBox.tsx';
import { signSamples } from '../../../figures/parts/criteria/sign-samples.ts';
import { SIGN_LEGEND, SignMap } from '../../../figures/parts/criteria/SignMap.tsx';
import { Legend } from '../../../figures/parts/plot/Legend.tsx';
import { Plot } from '../../../figures/parts/plot/Plot.tsx';
import { EvidenceMarks } from '../open/EvidenceMarks.tsx';
import { planeAxes } from './axes.ts';

type Props = Extract<Picture, { kind: 'divergence' }> & { evidence?: Evidence };

export function DivergencePicture({ formula, regions, bounds, variables, evidence }: Props): VNode {
  const samples = useMemo(() => signSamples(regions, bounds), [regions, bounds]);
  const isDrawn = [regions.positive, regions.negative].map((rings) => rings.length > 0);
  return (
    <>
      {formula && (
        <>
          <p>With your function the divergence is</p>
          <FormulaBox label="The divergence" expression={formula} />
        </>
      )}
      <Plot title="Signs of the divergence" bounds={bounds} axes={planeAxes(variables)}>
        <SignMap regions={regions} samples={samples} />
        {evidence && <EvidenceMarks evidence={evidence} discrete={false} />}
      </Plot>
      <Legend entries={SIGN_LEGEND.filter((_, index) => isDrawn[index])} />
    </>
  );
}
