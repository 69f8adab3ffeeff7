import { createContext, type ComponentChildren } from 'preact';

/** What a figure hands past its widget to the layout inside it. */
export interface PanelsEnvironment {
  /** The buttons of the presets, which stand with the widget's own controls. */
  presets?: ComponentChildren;
  /** The setting of that name. */
  panel?: number;
}

export const PanelsContext = createContext<PanelsEnvironment>({});
