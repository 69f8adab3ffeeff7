import { nameTex } from '../../solver/expression/tex.ts';
import type { Ask, Asking, Wording } from './schema.ts';

/** The choices of a question about an equilibrium's kind, by the solver's names, and what each would look like. */
export const KINDS = {
  'stable node': 'Nearby orbits would settle there without spiralling.',
  'stable focus': 'Nearby orbits would spiral in.',
  'unstable node': 'Nearby orbits would leave without spiralling.',
  'unstable focus': 'Nearby orbits would spiral out.',
  saddle: 'Orbits would come in along one direction and leave along another.',
  centre: 'Nearby orbits would circle it, neither closing in nor leaving.',
};

/** Each completes "the value at which …". */
export const THRESHOLD_WORDS: Record<Asking<'threshold'>['find'], string> = {
  hopf: 'oscillations begin or end (a Hopf bifurcation)',
  transcritical: 'a species can just invade (a transcritical bifurcation)',
  fold: 'two equilibria meet and vanish (a fold)',
  flip: 'a two-step oscillation begins or ends (a flip)',
  'neimark-sacker': 'slow oscillations begin or end (a Neimark–Sacker bifurcation)',
};

export const PARAMETER_WORDS: Record<Asking<'parameters'>['goal'], string> = {
  stable: 'the equilibrium with both species is stable',
  unstable: 'the equilibrium with both species is unstable',
  cycle: 'there is exactly one limit cycle',
};

export const START_WORDS: Record<Asking<'start'>['goal'], string> = {
  survives: 'the second species survives',
  dies: 'the second species dies out',
  cycles: 'the second species survives, and oscillates for ever',
  settles: 'the second species survives, and settles at a steady level',
};

const DIGITS = 'Give three significant digits or more.';
const PLACE = '$({{answer1:4}}, {{answer2:4}})$';

function textsFor(ask: Ask): [task: string, hint: string, solution: string] {
  const letter = 'name' in ask ? `$${nameTex(ask.name)}$` : '';
  switch (ask.kind) {
    case 'equilibrium':
      return [
        `Find the equilibrium with both species. ${DIGITS}`,
        'At an equilibrium neither population changes. That gives two equations to solve together.',
        `Neither population changes at ${PLACE}.`,
      ];
    case 'kind':
      return [
        'What kind of equilibrium is the one with both species?',
        'Find the equilibrium, and then the trace and the determinant of the Jacobian there.',
        `The equilibrium is ${PLACE}. The Jacobian there has trace {{answer4:4}} and determinant {{answer5:4}}.`,
      ];
    case 'threshold':
      return [
        `Find the value of ${letter}, between ${ask.range[0]} and ${ask.range[1]}, at which ${THRESHOLD_WORDS[ask.find]}. ${DIGITS}`,
        `Write the equilibrium and its Jacobian in terms of ${letter}, and ask where its stability changes.`,
        `It happens when ${letter} is {{answer1:4}}.`,
      ];
    case 'period':
      return [
        `Find the period of the limit cycle. ${DIGITS}`,
        'Run the model in the lab until it repeats itself, and measure the time from one peak to the next.',
        'One lap of the cycle takes {{answer1:4}} units of time.',
      ];
    case 'region':
      return [
        'Draw a region that no orbit leaves, with the marked equilibrium inside it.',
        'No orbit crosses an axis on which a species is absent. Where a level edge leaks, try a slanting one.',
        'One such region has the corners $(0, 0)$, $({{answer3}}, 0)$, $({{answer3}}, {{answer4}})$ and $(0, {{answer5}})$.',
      ];
    case 'dulac':
      return [
        'Find a Dulac function, which shows that the populations cannot cycle.',
        'Try a power of one variable times a power of the other.',
        'Raise the first variable to the power {{answer1}} and the second to the power {{answer2}}. Their product is one such function.',
      ];
    case 'parameters':
      return [
        `Choose ${letter} so that ${PARAMETER_WORDS[ask.goal]}.`,
        'Watch where the nullclines cross as you move the slider.',
        `One such value of ${letter} is {{answer1}}.`,
      ];
    case 'start':
      return [
        `Choose a start with both species from which ${START_WORDS[ask.goal]}.`,
        'Follow the arrows from a few different places.',
        `One such start is ${PLACE}.`,
      ];
    default:
      return [
        '',
        'Write down what the question gives you, and what it asks for.',
        `The answer is $\{{${ask.formula}}}$.`,
      ];
  }
}

/** Texts that suit what is asked. A teacher's own number or formula has no question until they write one. */
export function suggestedWording(ask: Ask): Omit<Wording, 'title'> {
  const [task, hint, solution] = textsFor(ask);
  return { question: `Two populations follow\n{{equations}}\n${task}`, hint, solution };
}
