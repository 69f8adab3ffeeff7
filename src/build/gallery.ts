import { parse } from 'yaml';
import source from '../../content/gallery.yaml?raw';
import type { Sliders } from '../figures/parts/controls/ParameterSliders.tsx';
import { modelText } from './models.ts';

export interface GalleryModel {
  /** The file's name in content/models, without its ending. */
  name: string;
  /** The file's text. */
  model: string;
  title: string;
  description: string;
  sliders?: Sliders;
}

/** The models that the lab offers, in the order of content/gallery.yaml. */
export function galleryModels(): GalleryModel[] {
  const entries: Omit<GalleryModel, 'name'>[] = parse(source);
  return entries.map((entry) => ({ ...entry, name: entry.model, model: modelText(entry.model) }));
}
