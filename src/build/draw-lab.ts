import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { loadSystem } from '../solver/model/system.ts';
import { modelToTex } from '../solver/model/tex.ts';
import { fitWindow } from '../solver/fit-window.ts';
import { Lab, type LabData } from '../features/lab/Lab.tsx';
import { arrived, opened } from '../features/lab/state/new-model.ts';
import { renderMath } from '../shared/typeset.ts';
import { drawWithResults } from './draw-figure.ts';
import { galleryModels } from './gallery.ts';

/** The lab as it opens, on the gallery's first model, and the data from which the browser brings it to life. */
export async function drawLab(): Promise<{ html: string; data: LabData }> {
  const gallery = galleryModels();
  // Without its title and options the text invites an edit, and the window follows that edit. The sliders' names stay.
  const text = gallery[0].model.replace(/^(#(?! \w+: ).*|@.*|done)\n/gm, '');
  const system = loadSystem(text);
  const tex = modelToTex(system.model);
  const data: LabData = {
    opening: arrived(opened(text, gallery[0].sliders), fitWindow(system)),
    typeset: { tex, html: renderMath(tex, true) },
    gallery,
    results: {},
  };
  const html = await drawWithResults(data.results, (onMissing) =>
    renderToString(h(Lab, { ...data, onMissing })),
  );
  return { html, data };
}
