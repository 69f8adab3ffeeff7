import { closeUpSettings } from '../../settings/shared.ts';
import type { Settings } from '../../settings/values.ts';

export const magnifierSchema = {
  ...closeUpSettings,
};

export type MagnifierState = Settings<typeof magnifierSchema>;
