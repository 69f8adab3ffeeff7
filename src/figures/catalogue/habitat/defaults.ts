import type { Layer } from '../../settings/defaults.ts';

export const SCENE_NAMES = ['meetings', 'mates', 'sharing', 'births', 'herd', 'refuge'] as const;

export const ANIMALS = ['hares', 'oxen', 'fish'] as const;

export const DEFAULTS = {
  scene: 'meetings' as const,
  animals: 'hares' as const,
  strength: '1/2',
  time: 0,
  layers: [] as Layer[],
};
