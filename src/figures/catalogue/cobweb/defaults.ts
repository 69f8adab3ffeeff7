export const DEFAULTS = { variable: 'x', count: 20 };
