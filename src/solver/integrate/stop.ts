import { formatNumber } from '../numerics/format.ts';

const CAUSES = {
  finished: 'The run is complete',
  event: 'An event ends the run',
  'left-bounds': 'The orbit leaves the window',
  'blow-up': 'The solution blows up',
  singular: 'The rates become infinite or jump',
  undefined: 'The equations have no value',
  stiff: 'The equations are stiff: their fastest process forces such short steps that the run stops',
  'pile-up': 'The pulses pile up without end',
  'step-limit': 'The run is too long to follow in full, and stops',
};

export type StopReason = keyof typeof CAUSES;

/** Why a run ended: a code for programs and a sentence for readers. */
export interface Stop {
  reason: StopReason;
  message: string;
}

export function describeStop(reason: StopReason, time: number): Stop {
  return { reason, message: `${CAUSES[reason]} at t = ${formatNumber(time, 5)}.` };
}
