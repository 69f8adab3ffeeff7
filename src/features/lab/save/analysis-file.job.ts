import { analyze } from '../../../solver/analyze.ts';
import type { Scan } from '../../../solver/model/types.ts';
import { createSystem, loadSystem } from '../../../solver/model/system.ts';
import type { ModelSource } from '../../../figures/parts/model/use-model.ts';
import type { TextFile } from './orbit-file.job.ts';

/** What the `analyze` command prints for the model saved as `name`, which has this window and these values. */
export default function analysisFile(source: ModelSource & { name: string; scans: Scan[] }): TextFile {
  const { model, parameters } = loadSystem(source.model, source.set);
  const system = createSystem(
    { ...model, bounds: source.bounds, boundsGiven: true, notes: undefined },
    parameters,
  );
  return { text: `${JSON.stringify({ model: source.name, ...analyze(system, source.scans) })}\n` };
}
