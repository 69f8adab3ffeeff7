import { createContext, type ComponentChildren } from 'preact';

/** What a figure hands past its widget to the layout and controls inside it. */
export interface PanelsEnvironment {
  /** The buttons of the presets, which stand with the widget's own controls. */
  presets?: ComponentChildren;
  /** The setting of that name. */
  panel?: number;
  /** How often Reset has been pressed. A clock is no part of the figure's state, and rewinds when this changes. */
  resets?: number;
}

export const PanelsContext = createContext<PanelsEnvironment>({});
