export const DEFAULTS = { symbol: '$H$', tilt: 24, turn: -20 };

/** In degrees. From lower down the floor is too thin to drag a point on. */
export const TILT_RANGE: [number, number] = [10, 90];
