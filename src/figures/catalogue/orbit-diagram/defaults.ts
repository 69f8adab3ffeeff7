export const DEFAULTS = { count: 300 };
