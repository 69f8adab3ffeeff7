import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { displayName } from '../../solver/expression/symbols.ts';

interface Run {
  text: string;
  italic?: boolean;
  shift?: 'sub' | 'super';
}

const lettersOf = (formula: string, shift?: Run['shift']): Run[] =>
  formula
    .split(/(\\[a-z]+|[a-zA-Zα-ω]+)/)
    .map((text, index) => ({
      text: text.replace('\\', ''),
      italic: index % 2 === 1 && text[0] !== '\\',
      shift,
    }))
    .filter((run) => run.text);

/**
 * Figures do without KaTeX, which would double a lesson's scripts. Their labels have a notation of their own: between
 * dollar signs letters are italic, `_` and `^` shift one character or a group in braces, and `\det` is upright.
 */
function runsOf(text: string): Run[] {
  return text.split('$').flatMap((piece, index) => {
    if (index % 2 === 0) return piece ? [{ text: piece }] : [];
    return piece
      .split(/([_^](?:\{[^}]*\}|.))/)
      .flatMap((part, place) =>
        place % 2
          ? lettersOf(part.slice(1).replace(/[{}]/g, ''), part[0] === '_' ? 'sub' : 'super')
          : lettersOf(part),
      );
  });
}

export function plainText(text: string): string {
  return runsOf(text)
    .map((run) => run.text)
    .join('');
}

/** A model's name in the notation: `a0` gives `$a_{0}$`, and `beta` gives `$β$`. */
export function symbolOf(name: string): string {
  const { base, subscript } = displayName(name);
  return subscript ? `$${base}_{${subscript}}$` : `$${base}$`;
}

export function Notation({ text }: { text: string }): VNode {
  return useMemo(
    () => (
      <span>
        {runsOf(text).map(({ text, italic, shift }) => {
          const run = italic ? <i>{text}</i> : text;
          return shift === 'sub' ? <sub>{run}</sub> : shift ? <sup>{run}</sup> : run;
        })}
      </span>
    ),
    [text],
  );
}

const SHIFT_IN_PIXELS = { sub: 3, super: -5, none: 0 };

/** The same inside an SVG text. Firefox has no `baseline-shift`, so each run moves from the one before it. */
export function SvgNotation({ text }: { text: string }): VNode {
  const runs = runsOf(text);
  const height = (run?: Run): number => SHIFT_IN_PIXELS[run?.shift ?? 'none'];
  return (
    <>
      {runs.map((run, index) => (
        <tspan
          font-style={run.italic ? 'italic' : undefined}
          font-size={run.shift && '75%'}
          dy={height(run) - height(runs[index - 1]) || undefined}
        >
          {run.text}
        </tspan>
      ))}
    </>
  );
}
