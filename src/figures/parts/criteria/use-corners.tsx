import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { BoundaryFlux } from '../../../solver/criteria/flux.ts';
import { FEWEST_CORNERS, MOST_CORNERS } from '../../../solver/criteria/polygon.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import type { Place } from '../model/use-model.ts';
import type { HandleProps } from '../plot/Handle.tsx';
import { cornerToAdd, settle, type Polygon } from './corners.ts';

interface Options {
  polygon: Polygon;
  /** A leak draws a new corner to it. */
  flux: BoundaryFlux;
  /** Corners snap to these. */
  equilibria: Point[];
  onChange: (places: Place[]) => void;
}

interface CornerEditor {
  chosen: number;
  choose: (index: number) => void;
  handles: HandleProps[];
  /** Add a corner, and remove the chosen one. */
  buttons: VNode;
}

/** The controls that move, add and remove a polygon's corners. */
export function useCorners({ polygon, flux, equilibria, onChange }: Options): CornerEditor {
  const { places, corners } = polygon;
  const [touched, choose] = useState(0);
  const chosen = Math.min(touched, corners.length - 1);
  const [addable, removable] = [corners.length < MOST_CORNERS, corners.length > FEWEST_CORNERS];

  function edit(index: number, removed: number, ...added: Place[]): void {
    choose(index);
    onChange(places.toSpliced(index, removed, ...added));
  }

  function add(): void {
    const { index, at } = cornerToAdd(polygon, flux);
    edit(index, 0, at);
  }

  return {
    chosen,
    choose,
    handles: corners.map((at, index) => ({
      at,
      label: `Corner ${index + 1}`,
      tone: index === chosen ? 'accent' : 'muted',
      onMove: (point, byKey) => edit(index, 1, settle(polygon, index, point, equilibria, byKey)),
      clingsToAxes: true,
      onRemove: removable ? () => edit(index, 1) : undefined,
      onChoose: () => choose(index),
    })),
    // A button that is really disabled would drop the keyboard's focus.
    buttons: (
      <>
        <button type="button" aria-disabled={!addable} onClick={() => addable && add()}>
          Add a corner
        </button>
        <button type="button" aria-disabled={!removable} onClick={() => removable && edit(chosen, 1)}>
          Remove corner {chosen + 1}
        </button>
      </>
    ),
  };
}
