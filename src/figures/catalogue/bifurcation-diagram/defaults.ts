export const DEFAULTS = { sweepDuration: 100 };
