// Defaults stand apart from the schemas, which a lesson's reader does not download.

/** The layers of a portrait. Each is also a part that `light` can name. */
export const LAYERS = ['field', 'nullclines', 'separatrices', 'cycles', 'equilibria'] as const;

export type Layer = (typeof LAYERS)[number];

export const SHARED_DEFAULTS = {
  species: ['prey', 'predator'] as [string, string],
  duration: 30,
  zoom: 1,
};

/** How long an orbit with pulses runs, if its model does not say. */
export const PULSED_DURATION = 10;

export const ZOOM_RANGE: [number, number] = [1, 20];

/** The most steps of a map, or of Euler's method. */
export const MOST_STEPS = 2000;
