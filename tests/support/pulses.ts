/** The state of birth-pulses.ode at the time s after it was (x, y), with no pulse in between. */
export function betweenBirths([x, y], s, beta) {
  const factor = ((x + y) * Math.exp(-s)) / (x + y * Math.exp(beta * s));
  return [x * factor, y * Math.exp(beta * s) * factor];
}
