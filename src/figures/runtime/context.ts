import { createContext } from 'preact';
import type { JobRequest } from './job.ts';

export interface FigureEnvironment {
  /** False while the figure is a picture, and while it is off the screen: no work and no motion then. */
  active: boolean;
  light: string[];
  /** Whoever holds the state widens a parameter's slider to any value that is typed beside it. */
  widens?: boolean;
  /** Results of slow work that were computed at build time, by `jobKey`. */
  results: Record<string, unknown>;
  /** At build time, hears of each result that is still missing. */
  onMissing?: (key: string, request: JobRequest) => void;
}

export const FigureContext = createContext<FigureEnvironment>({ active: true, light: [], results: {} });
