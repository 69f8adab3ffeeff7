import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Text, Variant } from '../../../assessment/exercise/exercise.ts';
import { parseText, type Inline } from '../../../assessment/exercise/markup.ts';
import { fillText } from '../../../assessment/exercise/text.ts';
import { PUNCTUATION_AFTER_MATH, renderInlineMath, renderMath } from '../../../shared/typeset.ts';

function inline(parts: Inline[]): ComponentChildren {
  return parts.map((part, index) => {
    if ('parts' in part) {
      return part.type === 'strong' ? <strong>{inline(part.parts)}</strong> : <em>{inline(part.parts)}</em>;
    }
    if (part.type === 'text') {
      return parts[index - 1]?.type === 'math' ? part.text.replace(PUNCTUATION_AFTER_MATH, '') : part.text;
    }
    const next = parts[index + 1];
    const punctuation = (next?.type === 'text' && PUNCTUATION_AFTER_MATH.exec(next.text)?.[0]) || '';
    return <span dangerouslySetInnerHTML={{ __html: renderInlineMath(part.text, punctuation) }} />;
  });
}

/** A text that has its numbers already, set like the lessons. */
export function FilledProse({ text }: { text: string }): VNode {
  return useMemo(
    () => (
      <div class="exercise-text">
        {parseText(text).map((block) =>
          block.type === 'display' ? (
            <div class="display-math" dangerouslySetInnerHTML={{ __html: renderMath(block.tex, true) }} />
          ) : (
            <p>{inline(block.parts)}</p>
          ),
        )}
      </div>
    ),
    [text],
  );
}

/** An author's text with the student's numbers. */
export function Prose({ text, variant }: { text: Text; variant: Variant }): VNode {
  return <FilledProse text={useMemo(() => fillText(text, variant), [text, variant])} />;
}
