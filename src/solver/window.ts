import { fitWindow } from './fit-window.ts';
import { createSystem } from './model/system.ts';
import type { GivenEdges, Scan, System } from './model/types.ts';
import type { Bounds, Range } from './numerics/geometry.ts';

/** The one rule for the window of `analyze` and the lab: an edge that the model gives stands, and the rest are fitted. */
export function chooseWindow(system: System, scans: Scan[] = []): Bounds {
  const { bounds, boundsGiven, openWindow } = system.model;
  // A program may have put a window of its own into the model.
  if (boundsGiven || !openWindow || JSON.stringify(bounds) !== JSON.stringify(openWindow.standIn))
    return bounds;
  const fitted = fitWindow(system, scans);
  const [x, y] = (['x', 'y'] as const).map((key, axis): Range => {
    const [givenLow, givenHigh]: GivenEdges = openWindow.given[axis] ?? [null, null];
    const [low, high] = [givenLow ?? fitted[key][0], givenHigh ?? fitted[key][1]];
    if (openWindow.widens) return [Math.min(low, fitted[key][0]), Math.max(high, fitted[key][1])];
    return low < high ? [low, high] : bounds[key];
  });
  return { x, y };
}

/** The system with that window as its model's own. The window also sets the scale of some tolerances. */
export function inWindow(system: System, bounds: Bounds): System {
  const { model, parameters } = system;
  return bounds === model.bounds ? system : createSystem({ ...model, bounds, boundsGiven: true }, parameters);
}
