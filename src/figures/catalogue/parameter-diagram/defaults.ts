export const DEFAULTS = { regions: true };
