import type { SettingSchemas } from '../settings/setting.ts';
import { figureSettings } from '../settings/shared.ts';
import { averagesSchema } from './averages/schema.ts';
import { basinMapSchema } from './basin-map/schema.ts';
import { bifurcationDiagramSchema } from './bifurcation-diagram/schema.ts';
import { bowlSchema } from './bowl/schema.ts';
import { centreManifoldSchema } from './centre-manifold/schema.ts';
import { cobwebSchema } from './cobweb/schema.ts';
import { countsSchema } from './counts/schema.ts';
import { dataFitSchema } from './data-fit/schema.ts';
import { dulacExplorerSchema } from './dulac-explorer/schema.ts';
import { eigenvaluesSchema } from './eigenvalues/schema.ts';
import { eulerComparisonSchema } from './euler-comparison/schema.ts';
import { graphSchema } from './graph/schema.ts';
import { habitatSchema } from './habitat/schema.ts';
import { inkBlotSchema } from './ink-blot/schema.ts';
import { juryTriangleSchema } from './jury-triangle/schema.ts';
import { lapGainSchema } from './lap-gain/schema.ts';
import { lyapunovWorksheetSchema } from './lyapunov-worksheet/schema.ts';
import { magnifierSchema } from './magnifier/schema.ts';
import { mapPlaneSchema } from './map-plane/schema.ts';
import { orbitDiagramSchema } from './orbit-diagram/schema.ts';
import { orbitFenceSchema } from './orbit-fence/schema.ts';
import { parameterDiagramSchema } from './parameter-diagram/schema.ts';
import { phaseLineSchema } from './phase-line/schema.ts';
import { phasePlaneSchema } from './phase-plane/schema.ts';
import { pulsedOrbitSchema } from './pulsed-orbit/schema.ts';
import { regimeMapSchema } from './regime-map/schema.ts';
import { returnMapSchema } from './return-map/schema.ts';
import { sectorsSchema } from './sectors/schema.ts';
import { thumbnailSchema } from './thumbnail/schema.ts';
import { traceDeterminantSchema } from './trace-determinant/schema.ts';
import { trappingRegionSchema } from './trapping-region/schema.ts';

/** All the settings of each widget, by the widget's name. Only the build and the lab load this. */
export const SCHEMAS = new Map<string, SettingSchemas>(
  Object.entries({
    Averages: averagesSchema,
    BasinMap: basinMapSchema,
    BifurcationDiagram: bifurcationDiagramSchema,
    Bowl: bowlSchema,
    CentreManifold: centreManifoldSchema,
    Cobweb: cobwebSchema,
    Counts: countsSchema,
    DataFit: dataFitSchema,
    DulacExplorer: dulacExplorerSchema,
    Eigenvalues: eigenvaluesSchema,
    EulerComparison: eulerComparisonSchema,
    Graph: graphSchema,
    Habitat: habitatSchema,
    InkBlot: inkBlotSchema,
    JuryTriangle: juryTriangleSchema,
    LapGain: lapGainSchema,
    LyapunovWorksheet: lyapunovWorksheetSchema,
    Magnifier: magnifierSchema,
    MapPlane: mapPlaneSchema,
    OrbitDiagram: orbitDiagramSchema,
    OrbitFence: orbitFenceSchema,
    ParameterDiagram: parameterDiagramSchema,
    PhaseLine: phaseLineSchema,
    PhasePlane: phasePlaneSchema,
    PulsedOrbit: pulsedOrbitSchema,
    RegimeMap: regimeMapSchema,
    ReturnMap: returnMapSchema,
    Sectors: sectorsSchema,
    Thumbnail: thumbnailSchema,
    TraceDeterminant: traceDeterminantSchema,
    TrappingRegion: trappingRegionSchema,
  }).map(([widget, own]) => [widget, { ...own, ...figureSettings }]),
);
