import { galleryModels } from '../build/gallery.ts';

export const GET = (): Response => Response.json(galleryModels().map(({ title, model }) => ({ title, model })));
