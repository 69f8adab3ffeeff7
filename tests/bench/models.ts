import { readdirSync, readFileSync } from 'node:fs';
import { InputError } from '../../src/shared/input-error.ts';
import { analyze } from '../../src/solver/analyze.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { scansOf } from '../support/scans.ts';
import { measure } from './measure.ts';

const FOLDER = new URL('../fixtures/models/', import.meta.url);
const SCANS = {
  'allee-heteroclinic.ode': { m: [0.3, 1.1] },
  'dimensional-no-window.ode': { K: [100, 2000] },
  'harvested-stock.ode': { H: [0, 3] },
  'host-parasitoid-removable.ode': { K: [0.5, 12] },
};

for (const file of readdirSync(FOLDER))
  measure(file, 2000, () => {
    try {
      const system = loadSystem(readFileSync(new URL(file, FOLDER), 'utf8'));
      const { equilibria, cycles, periodicOrbits, notes = [] } = analyze(system, scansOf(SCANS[file] ?? {}));
      return `${equilibria.length} at rest, ${(cycles ?? periodicOrbits).length} periodic, ${notes.length} noted`;
    } catch (error) {
      // For a few of the files, a refusal is the right answer.
      if (error instanceof InputError || /no stroboscopic map/.test(error.message)) return 'refused';
      throw error;
    }
  });
