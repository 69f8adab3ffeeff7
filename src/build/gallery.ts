import * as v from 'valibot';
import source from '../../content/gallery.yaml?raw';
import type { Sliders } from '../figures/parts/controls/ParameterSliders.tsx';
import { atKeys, checkData, strictKeys } from '../shared/check-data.ts';
import { modelText } from './models.ts';
import { readYaml } from './yaml-source.ts';

export interface GalleryModel {
  /** The file's name in content/models, without its ending. */
  name: string;
  /** The file's text. */
  model: string;
  title: string;
  description: string;
  sliders?: Sliders;
}

const entry = strictKeys({
  model: v.string(),
  title: v.string(),
  description: v.string(),
  sliders: v.optional(
    v.record(
      v.string(),
      v.union(
        [v.strictTuple([v.number(), v.number()]), v.strictTuple([v.number(), v.number(), v.number()])],
        '[least, greatest], and perhaps a step',
      ),
    ),
  ),
});

/** The models that the lab offers, in the order of content/gallery.yaml. */
export function galleryModels(): GalleryModel[] {
  return readYaml('content/gallery.yaml', source, (data) =>
    checkData(v.array(entry), data).map(({ model: name, ...rest }, index) => ({
      ...rest,
      name,
      model: atKeys([index, 'model'], () => modelText(name)),
    })),
  );
}
