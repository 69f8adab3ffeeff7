import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { oneWayImports } from '../../eslint.folders.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: ts.parser },
  plugins: { folders: { rules: { order: oneWayImports } } },
  rules: { 'folders/order': 'error' },
};

test.each([
  ['solver/portrait', "import '../integrate/trace.ts';", []],
  ['solver/portrait', "import './cycles.ts';", []],
  ['solver/portrait', "import '../bifurcation/seeds.ts';", ['upward']],
  ['solver/portrait', "import type { Report } from '../analyze.ts';", ['upward']],
  ['shared/links', "export { draw } from '../../assessment/exercise/draw.ts';", ['upward']],
  ['figures/runtime', "await import('../../features/lab/Lab.tsx');", ['upward']],
  ['figures/catalogue/graph', "import '../cobweb/Cobweb.widget.tsx';", ['upward']],
  ['features/unheard-of', '', ['unlisted']],
])('in src/%s, %s gives %j', (folder, code, faults) => {
  const messages = new Linter().verify(code, config, `src/${folder}/file.ts`);
  expect(messages.map(({ messageId }) => messageId)).toEqual(faults);
});
