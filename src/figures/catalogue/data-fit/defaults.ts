export const DEFAULTS = { quantity: 'count' };
