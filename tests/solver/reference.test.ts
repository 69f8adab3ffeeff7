import { expect, test } from 'vitest';
import { analyze } from '../../src/solver/analyze.ts';
import { courseModel } from '../support/planar.ts';
import { expectCycles, expectEquilibria, referenceCases } from '../support/reference.ts';

// Only the cases of flows without a scan list cycles.
const portraits = referenceCases.filter(({ cycles }) => cycles);

test('the reference holds 17 portraits', () => expect(portraits).toHaveLength(17));

test.each(portraits)('$model: $name', ({ model, set, equilibria, cycles }) => {
  const report = analyze(courseModel(model, set));
  expectEquilibria(report.equilibria, equilibria);
  expectCycles(report.cycles, cycles);
  expect(report.parameters).toMatchObject(set ?? {});
  expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report);
});
