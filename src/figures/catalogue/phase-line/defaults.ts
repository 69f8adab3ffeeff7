export const DEFAULTS = { count: 40 };
