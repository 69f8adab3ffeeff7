import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { modelToTex } from '../../solver/model/tex.ts';
import type { Model } from '../../solver/model/types.ts';

export interface Typeset {
  tex: string;
  html: string;
}

/** The equations as they were read, with the reader's notes. The opening ones come typeset, so KaTeX loads only for others. */
export function Preview({ model, opening }: { model: Model; opening: Typeset }): VNode {
  const tex = modelToTex(model);
  const [shown, setShown] = useState(opening);
  useEffect(() => {
    if (tex === shown.tex) return;
    let wanted = true;
    void import('../../shared/typeset.ts')
      .then(({ renderMath }) => renderMath(tex, true))
      .catch(() => 'These equations cannot be typeset.')
      .then((html) => wanted && setShown({ tex, html }));
    return () => void (wanted = false);
  }, [tex]);
  return (
    <>
      <div
        class="lab-preview display-math"
        role="group"
        aria-label="The equations as they were read"
        aria-busy={tex !== shown.tex}
        tabIndex={0}
        dangerouslySetInnerHTML={{ __html: shown.html }}
      />
      <div aria-live="polite">
        {model.notes?.map((note) => (
          <p class="lab-aside">{note}</p>
        ))}
      </div>
    </>
  );
}
