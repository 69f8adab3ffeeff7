import type { VNode } from 'preact';

const EXAMPLES = [
  ["x' = rx(1 - x) - xy", 'One or two equations, one a line. Each new letter gets a slider.'],
  ['x(t+1) = x exp(r - y)', 'A map, instead of a differential equation.'],
  ['par r=2, beta=1/2', 'Values of parameters.'],
  ['init x=1, y=2', 'Where the orbit starts.'],
  ['@ xlo=0, xhi=5, ylo=0, yhi=3', 'The window. Without this line it fits itself.'],
  ['global 1 sin(2*pi*t) {x=x+1}', 'A pulse at every whole time.'],
];

export function Help(): VNode {
  return (
    <details class="lab-aside lab-help">
      <summary>How to write a model</summary>
      <dl>
        {EXAMPLES.map(([line, meaning]) => (
          <>
            <dt>
              <code>{line}</code>
            </dt>
            <dd>{meaning}</dd>
          </>
        ))}
      </dl>
      <p>
        This is XPPAUT’s format, so you can drop an .ode file on the page. You can also paste equations from a
        paper, as text or LaTeX, or from a program in Python, R or MATLAB.
      </p>
    </details>
  );
}
