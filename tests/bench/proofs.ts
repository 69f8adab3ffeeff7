import { readFileSync } from 'node:fs';
import { checkDulacOnQuadrant } from '../../src/solver/criteria/dulac-quadrant.ts';
import { parseExpression } from '../../src/solver/expression/parse.ts';
import { isProvable, replyToExample, saysProved } from '../support/provable.ts';
import { courseSystem } from '../support/systems.ts';
import { measure, processorTime } from './measure.ts';

const DRAWS = 50;
const exercises = JSON.parse(readFileSync(process.env.EXERCISES ?? 'dist/exercises.json', 'utf8'));

// All the draws together must fit in the second that one is allowed, since a gradebook marks thousands.
for (const exercise of exercises.filter(isProvable))
  measure(`${exercise.id}, ${DRAWS} draws`, 1000, () => {
    const times = Array.from({ length: DRAWS }, (_, seed) => {
      const before = processorTime();
      if (!saysProved(replyToExample(exercise, seed))) throw new Error(`Draw ${seed} is not proved.`);
      return processorTime() - before;
    }).sort((a, b) => a - b);
    return `median ${times[DRAWS / 2].toFixed(1)} ms, slowest ${times.at(-1).toFixed(0)} ms`;
  });

const system = courseSystem('sparse-prey', { a0: 5, a1: 6, a2: 3 });
for (const [name, text] of [
  ['a narrow bump', 'y^3/x^2*(1+exp(-1000((x-3)^2+(y-2)^2)))'],
  ['a fault far away', 'y^2.999999999/x^2'],
  ['an identity that it does not know', 'y^3/x^2*(sin(x*y)^2+cos(x*y)^2)'],
  ['a huge power', '(x+y+1)^100000'],
])
  measure(name, 1000, () => {
    const multiplier = parseExpression(text, { names: ['x', 'y'] });
    const { verdict, refuted } = checkDulacOnQuadrant(system, multiplier, system.model.bounds);
    return `${verdict}, ${refuted ? 'refuted' : 'undecided'}`;
  });
