import { galleryModels } from '../build/gallery.ts';
import { readModel } from '../solver/model/read.ts';

/** The models on which a teacher can write an exercise. */
export function GET(): Response {
  const planar = galleryModels().filter(({ model }) => readModel(model).dimension !== 1);
  return Response.json(planar.map(({ title, model }) => ({ title, model })));
}
