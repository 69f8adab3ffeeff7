export const DEFAULTS = { variable: 'x' };
