import * as v from 'valibot';
import source from '../../content/gallery.yaml?raw';
import type { Sliders } from '../figures/parts/controls/ParameterSliders.tsx';
import { modelSettings } from '../figures/settings/shared.ts';
import { atKeys, checkData, strictKeys } from '../shared/check-data.ts';
import { checkSettings } from './check-settings.ts';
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
  sliders: modelSettings.sliders,
});

/** The models that the lab offers, in the order of content/gallery.yaml. */
export function galleryModels(): GalleryModel[] {
  return readYaml('content/gallery.yaml', source, (data) =>
    checkData(v.array(entry), data).map(({ model: name, ...rest }, index) => {
      atKeys([index], () => checkSettings('PhasePlane', { model: name, sliders: rest.sliders }));
      return { ...rest, name, model: modelText(name) };
    }),
  );
}
