export interface View {
  label: string;
  widget: string;
  /** What kind of model it is for. */
  needs: 'flow' | 'map' | 'changing flow' | 'any flow' | 'orbit';
  /** How many parameters it varies. */
  scans?: number;
  series?: boolean;
  /** It has no plane in which to add orbits. */
  orbitless?: boolean;
  /** What to try. */
  hint: string;
}

/** The one widget for models of one variable. Its settings tell its views apart. */
export const LINE = 'PhaseLine';
export const DATA = 'DataFit';
export const LONGEST_DURATION = 100_000;
const ON_LINE = 'Click to start the orbit there.';
const PLAY = 'Press Play to follow the orbit.';

/** The first view that suits a model is the one in which it opens. */
export const VIEWS: View[] = [
  {
    label: 'Portrait',
    widget: 'PhasePlane',
    needs: 'flow',
    hint: 'Click in the plane to start the orbit there, or drag to move the window.',
  },
  {
    label: 'Time series',
    widget: 'PhasePlane',
    needs: 'flow',
    series: true,
    hint: 'Press Play to follow the orbit in both pictures.',
  },
  { label: 'Basins', widget: 'BasinMap', needs: 'flow', hint: 'All starts of one colour share a fate.' },
  {
    label: 'One parameter',
    widget: 'BifurcationDiagram',
    needs: 'flow',
    scans: 1,
    hint: 'Click in the diagram to see the portrait at that value.',
  },
  {
    label: 'Two parameters',
    widget: 'ParameterDiagram',
    needs: 'flow',
    scans: 2,
    hint: 'Click in a region to see its portrait.',
  },
  {
    label: 'Trapping region',
    widget: 'TrappingRegion',
    needs: 'flow',
    hint: 'Drag the corners until the flow leaves by no edge.',
  },
  {
    label: 'Dulac',
    widget: 'DulacExplorer',
    orbitless: true,
    needs: 'flow',
    hint: 'Look for a function that gives the divergence one sign.',
  },
  {
    label: 'Pulses and forcing',
    widget: 'PulsedOrbit',
    needs: 'changing flow',
    hint: 'Click in the plane to start the orbit there, or drag to move the window.',
  },
  {
    label: 'Iterates',
    widget: 'MapPlane',
    needs: 'map',
    hint: 'Click in the plane to start the iterates there.',
  },
  {
    label: 'Jury triangle',
    widget: 'JuryTriangle',
    orbitless: true,
    needs: 'map',
    hint: 'A fixed point is stable while its trace and determinant lie inside the triangle.',
  },
  {
    label: 'Orbit diagram',
    widget: 'OrbitDiagram',
    needs: 'map',
    scans: 1,
    hint: 'Click in the diagram to see the iterates at that value.',
  },
  { label: 'Phase line', widget: LINE, needs: 'flow', hint: ON_LINE },
  { label: 'Time series', widget: LINE, needs: 'any flow', series: true, hint: PLAY },
  {
    label: 'One parameter',
    widget: LINE,
    needs: 'flow',
    scans: 1,
    hint: 'Click in the diagram to see the phase line at that value.',
  },
  { label: 'Cobweb', widget: LINE, needs: 'map', hint: ON_LINE },
  { label: 'Time series', widget: LINE, needs: 'map', series: true, hint: PLAY },
  {
    label: 'Orbit diagram',
    widget: LINE,
    needs: 'map',
    scans: 1,
    hint: 'Click in the diagram to see the cobweb at that value.',
  },
  {
    label: 'Data',
    widget: DATA,
    needs: 'orbit',
    hint: 'Bring the model close to a table of counts with the sliders and the start, or press Fit.',
  },
];
