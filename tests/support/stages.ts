import { variantWith } from './variants.ts';

export const JACOBIAN = [
  { kind: 'point', text: 'Where?', name: ['px', 'py'], answer: [2, 3] },
  {
    kind: 'matrix',
    text: 'The Jacobian?',
    name: [
      ['fx', 'fy'],
      ['gx', 'gy'],
    ],
    answer: [
      ['px', 1],
      [0, '-py'],
    ],
  },
  { kind: 'number', text: 'So $T = \\blank$.', name: 'T', answer: 'fx + gy' },
  {
    kind: 'choice',
    text: 'Areas',
    choices: [
      { text: 'shrink', right: 'T < 0', reply: 'Look at the trace.' },
      { text: 'grow', right: 'T > 0', reply: 'Look at the trace.' },
    ],
  },
];

export const RIGHT_STAGES = [['(2, 3)'], ['2', '1', '0', '-3'], ['-1'], [0]];

export const stagedWith = (stages) => variantWith({ id: 'staged', kind: 'stages', stages });

/** One exercise in stages, and one whose help has the same stages. */
export const STAGED_EXERCISES = [stagedWith(JACOBIAN), variantWith({ id: 'helped', help: JACOBIAN })].map(
  ({ exercise }) => exercise,
);
