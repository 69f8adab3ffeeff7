import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Complex } from '../../../solver/numerics/geometry.ts';

const isOne = (size: number): boolean => formatNumber(size) === '1';

function describeDirection(multiplier: number): string {
  const size = Math.abs(multiplier);
  if (!size) return 'flattened';
  if (isOne(size)) return multiplier < 0 ? 'flipped' : 'kept as it is';
  return `${multiplier < 0 ? 'flipped and ' : ''}${size < 1 ? 'shrunk' : 'stretched'} to ${formatNumber(size)} of its length`;
}

/** What one step does to a small disc. Under a shear a turn is uneven, and only its average is that of the multipliers. */
export function describeStep([first, second]: [Complex, Complex], sheared: boolean): string {
  const [real, imaginary] = second;
  if (!imaginary) {
    const [one, other] = [first[0], real].map(describeDirection);
    return `At each step one direction is ${one}${first[0] === real ? ', a repeated multiplier' : `, and another is ${other}`}.`;
  }
  const size = Math.hypot(real, imaginary);
  const degrees = formatNumber((Math.atan2(imaginary, real) * 180) / Math.PI);
  const scaling = isOne(size)
    ? 'keeps its size'
    : `${size < 1 ? 'shrinks' : 'grows'} by the factor ${formatNumber(size)}`;
  return `${sheared ? 'On average, at' : 'At'} each step the disc turns by ${degrees}° and ${scaling}.`;
}
