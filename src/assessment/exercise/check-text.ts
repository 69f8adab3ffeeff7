import { renderMath } from '../../shared/typeset.ts';
import type { Variant } from './exercise.ts';
import { parseText, type Inline } from './markup.ts';
import { fillText } from './text.ts';

function typeset(part: Inline): void {
  if ('parts' in part) part.parts.forEach(typeset);
  else if (part.type === 'math') renderMath(part.text);
  else if (/\{\{|\}\}/.test(part.text)) throw new Error(`A {{…}} is not closed in “${part.text}”.`);
}

/** Throws if a text cannot be filled or typeset. */
export function checkText(text: string, variant: Variant): void {
  for (const block of parseText(fillText(text, variant))) {
    if (block.type === 'display') renderMath(block.tex, true);
    else block.parts.forEach(typeset);
  }
}
