export const DEFAULTS = { unit: 'length' as const };
