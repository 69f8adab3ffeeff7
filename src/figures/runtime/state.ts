import type { ComponentType } from 'preact';

/**
 * All that a figure shows, as plain data. An author's settings, a preset, a step of a proof and the reader's own
 * changes are all written this way.
 */
export interface FigureState {
  /** Values of parameters. */
  set?: Record<string, number>;
  /** The names of the parts to bring forward; the other parts fade. */
  light?: string[];
  /** Which panel is the large one on a narrow screen, from 1. */
  panel?: number;
  [setting: string]: unknown;
}

export interface Preset extends FigureState {
  label: string;
}

/** A widget draws its state, and asks for changes with `update`. */
export type WidgetProps<State> = State & { update: (change: Partial<State>) => void };

export type Widget = ComponentType<WidgetProps<FigureState>>;

/** Parameters change one by one; any other setting is replaced whole. */
export function applyChange(state: FigureState, change: FigureState): FigureState {
  return { ...state, ...change, set: change.set ? { ...state.set, ...change.set } : state.set };
}

/** The states on the way from one to another, by the share of the way. There is no route if nothing can glide. */
export type FindRoute = (from: FigureState, to: FigureState) => ((share: number) => FigureState) | undefined;
