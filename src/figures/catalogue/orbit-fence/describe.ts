import type { Fence, SectionCrossing } from '../../../solver/criteria/fence.ts';
import { formatNumber, formatPoint } from '../../../solver/numerics/format.ts';
import type { Stage } from './defaults.ts';

export const NO_SECTION =
  'There is no section here: no segment was found that the flow crosses in one direction.';

export function describeStage(
  stage: Stage,
  duration: number,
  crossings?: SectionCrossing[],
  fence?: Fence,
): string {
  if (stage === 'section') return 'The flow crosses the section in one direction only.';
  if (!crossings) return 'This orbit is too long to follow.';
  if (!fence)
    return `By $t$ = ${formatNumber(duration)} the orbit ${crossings.length ? 'has crossed the section only once' : 'has not crossed the section'}, so it has built no fence.`;
  const [first, second, last] = [0, 1, -1].map((index) => formatPoint(crossings.at(index)!.point));
  const { keeps } = fence;
  if (keeps === 'closed')
    return `The orbit comes back to ${first}. It is closed, or too near a closed orbit to show a gate.`;
  return {
    crossings: `The orbit crosses the section at ${first}, and next at ${second}.`,
    fence:
      'The orbit from crossing 1 to crossing 2, with the piece of the section between them, makes a closed fence.',
    gate: `No orbit can cross the fence except at the gate, and the gate leads only ${keeps === 'inside' ? 'in' : 'out'}. So the orbit stays ${keeps} for ever.`,
    march:
      `The orbit is shut ${keeps === 'inside' ? 'in' : 'out'}, so each crossing lies beyond the one before. ` +
      (crossings.length > 2
        ? `Its ${crossings.length} crossings march one way, from ${first} to ${last}.`
        : `It has made no third by $t$ = ${formatNumber(duration)}.`),
  }[stage];
}
