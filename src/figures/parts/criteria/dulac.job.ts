import { checkDulac } from '../../../solver/criteria/dulac.ts';
import { simplify } from '../../../solver/expression/simplify.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import { signSamples } from './sign-samples.ts';
import type { DulacResult } from './SignMap.tsx';
import { expressionOf, type ModelSource } from '../model/use-model.ts';

/** Dulac's criterion for a typed function, with the divergence tidied for reading. */
export default function dulac({ model, set, bounds, text }: ModelSource & { text: string }): DulacResult {
  const system = loadSystem(model, set);
  const check = checkDulac(system, expressionOf(system, text), bounds);
  return {
    ...check,
    divergence: simplify(check.divergence, system.model.variables),
    samples: signSamples(check.regions, bounds),
  };
}
