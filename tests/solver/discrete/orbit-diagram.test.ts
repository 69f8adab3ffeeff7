import { expect, test } from 'vitest';
import { orbitDiagram } from '../../../src/solver/discrete/orbit-diagram.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { finish } from '../../../src/solver/numerics/stages.ts';
import { expectClose } from '../../support/reference.ts';

const logistic = loadSystem('x(t+1)=r*x*(1-x)\ny(t+1)=y/2\npar r=3\n@ xlo=0, xhi=1');
const stages = () => orbitDiagram(logistic, { name: 'r', range: [2.5, 4.5] }, [0.3, 0], 0);

test('the logistic map doubles its period, turns chaotic and escapes', () => {
  const columns = finish(stages());
  const at = (r) => columns.find(({ value }) => value === r).values;
  expectClose(at(2.5), [0.6], 1e-8);
  expectClose(
    at(3.25),
    [-1, 1].map((sign) => (4.25 + sign * Math.sqrt(4.25 * 0.25)) / 6.5),
    1e-8,
  );
  expect(at(3.5)).toHaveLength(4);
  expect(at(3.875).length).toBeGreaterThan(50);
  expect(at(4.5)).toEqual([]);
});

test('coarse diagrams come first', () => {
  expect([...stages()].flatMap(({ value }) => value?.length ?? [])).toEqual([33, 65, 129]);
});
