import { lineDiagram } from '../../src/solver/bifurcation/line-diagram.ts';
import { planeDiagram } from '../../src/solver/bifurcation/plane-diagram.ts';
import { finish } from '../../src/solver/numerics/stages.ts';
import { courseSystem } from '../support/systems.ts';
import { measure } from './measure.ts';

const lines = [
  ['sparse-prey', {}, 'a2', [0.3, 4]],
  ['ratio-dependent', {}, 'h', [0.205, 0.6]],
  ['group-defence', {}, 'd', [0.2, 2.2]],
  ['group-defence', { d: 0.5 }, 'a', [0.05, 2.6]],
  ['group-defence', { d: 1.9 }, 'a', [1.2, 2.6]],
  ['leslie-refuge', {}, 'm', [0.2, 0.9]],
  ['rosenzweig-macarthur', {}, 'K', [0.5, 6]],
];

for (const [model, set, name, range] of lines) {
  const fixed = Object.entries(set).map(([key, value]) => `, ${key} = ${value}`);
  measure(`${model} along ${name}${fixed}`, 500, () => {
    const system = courseSystem(model, set);
    const { cycles, bifurcations } = finish(lineDiagram(system, { name, range }, system.model.bounds));
    return `cycles: ${cycles.flatMap(({ samples }) => samples).length}, special points: ${bifurcations.length}`;
  });
}

measure('group-defence in (a, d)', 3000, () => {
  const system = courseSystem('group-defence');
  const scans = [
    { name: 'a', range: [1.2, 2.6] },
    { name: 'd', range: [0.2, 2.2] },
  ];
  const { curves, bifurcations } = finish(planeDiagram(system, scans, system.model.bounds));
  return `curves: ${curves.length}, special points: ${bifurcations.length}`;
});
