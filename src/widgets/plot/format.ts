import type { Complex, Point } from '../../solver/geometry.ts';

/** A number for readers: a few significant digits, a true minus sign, and a power of ten only where it is needed. */
export function formatNumber(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text = size && (size < 1e-4 || size >= 1e6) ? rounded.toExponential() : String(rounded);
  return text
    .replace(
      /e\+?(.*)/,
      (_, power: string) => `×10${power.replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit] ?? '⁻')}`,
    )
    .replace('-', '−');
}

export function formatPoint([x, y]: Point, digits = 3): string {
  return `(${formatNumber(x, digits)}, ${formatNumber(y, digits)})`;
}

/** Two real eigenvalues, or a conjugate pair. */
export function formatEigenvalues([first, second]: [Complex, Complex]): string {
  if (first[1] === 0) return `${formatNumber(first[0])} and ${formatNumber(second[0])}`;
  const imaginary = `${formatNumber(Math.abs(first[1]))}$i$`;
  return first[0] === 0 ? `±${imaginary}` : `${formatNumber(first[0])} ± ${imaginary}`;
}

/** "a", "a and b", "a, b and c". */
export function formatList(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
